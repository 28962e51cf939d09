// A stop's opening hours and rests, in words.
import type { RouteNode } from '../api/types.ts';
import { clock } from '../common/format.ts';
import { say } from '../common/language.ts';

export const clockRange = (fromS: number, toS: number): string => `${clock(fromS)}–${clock(toS)}`;

/** A pause lies between the parts of a split shift. Each word names a message and a style. */
export const restKind = ({ node }: RouteNode): 'pause' | 'break' =>
  node.type === 'break' && node.value.pause ? 'pause' : 'break';

/** The span of its opening hours in which a stop is served. Empty where it has none. */
export const openText = ({ open_span: span }: RouteNode): string =>
  span ? say.plan.open(clockRange(span.open_time_s, span.close_time_s)) : '';

/** The breaks that interrupt a long visit. */
export const breaksIn = ({ breaks = [] }: RouteNode): [fromS: number, toS: number][] =>
  breaks.map(({ start_time_s: startS, duration_s: durationS }) => [startS, startS + durationS]);
