// Entries of `working_days` that share a day and do not overlap are one shift, with pauses between its parts.
import type { Shift } from '../../../solver/model/index.ts';
import { DEFAULTS } from '../defaults.ts';

export const opensAt = ({ starts }: Shift): number => starts[0].open;

/** A part's greatest length counts from when it opens. The defaults set no end. */
function endsOf(part: Shift): Pick<Shift, 'finishS' | 'hardFinishS'> {
  const after = (lengthS: number, unsetS: number) =>
    lengthS === unsetS ? Infinity : opensAt(part) + lengthS;
  return {
    finishS: Math.min(part.finishS, after(part.maxDurationS, DEFAULTS.maxDurationS)),
    hardFinishS: Math.min(part.hardFinishS, after(part.hardMaxDurationS, DEFAULTS.hardMaxDurationS)),
  };
}

export function closesAt(part: Shift): number {
  const { finishS, hardFinishS } = endsOf(part);
  return Math.min(finishS, hardFinishS);
}

/** The parts are in order, and each closes by the time that the next opens. */
export function joinParts(parts: Shift[]): Shift {
  const last = parts[parts.length - 1];
  const total = (read: (part: Shift) => number) => parts.reduce((sum, part) => sum + read(part), 0);
  const least = (read: (part: Shift) => number) => Math.min(...parts.map(read));
  const starts = parts.flatMap((part) => part.starts);
  // A start that never closes already allows all the later ones.
  const endless = starts.findIndex(({ close }) => close === Infinity);
  return {
    ...parts[0],
    ...endsOf(last),
    starts: endless < 0 ? starts : starts.slice(0, endless + 1),
    pauses: parts
      .slice(1)
      .map((part, before) => ({ open: closesAt(parts[before]), close: opensAt(part), splitsShift: true }))
      .filter(({ open, close }) => close > open),
    late: last.late,
    minDurationS: least((part) => part.minDurationS),
    maxDurationS: DEFAULTS.maxDurationS,
    hardMaxDurationS: DEFAULTS.hardMaxDurationS,
    cost: Math.max(...parts.map((part) => part.cost)),
    minStops: least((part) => part.minStops),
    maxStops: total((part) => part.maxStops),
    maxMileageM: total((part) => part.maxMileageM),
  };
}
