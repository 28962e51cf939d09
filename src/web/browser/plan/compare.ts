// Two plans of one period, side by side. A result's own `changes` span one replan; these span any number.
import type { PriceLine, Violation } from '../api/types.ts';
import type { Place } from './places.ts';
import type { Plan } from './plan.ts';
import { priceLine } from './price.ts';
import type { Workday } from './workday.ts';

/** The penalties for drops and breaches would drown all else, so those are counted and not priced. */
const UNPRICED: PriceLine[] = ['dropped_visits', 'unfeasibility', 'stability'];
const ROUTINE: PriceLine[] = ['distance', 'duration'];

export interface Change {
  kind: 'moved' | 'added' | 'dropped';
  place: Place;
  from?: Workday;
  to?: Workday;
}

export interface Breach {
  workday: Workday;
  rule: Violation;
}

export interface Comparison {
  /** By date. */
  changes: Change[];
  /** The hard rules that only the later plan breaks. */
  breaches: Breach[];
  /** Money that is spent. */
  cost: number;
  /** For wishes that are not met. */
  penalties: number;
  /** What most of both comes from, unless that is plain from the kilometres and hours. */
  cause?: PriceLine;
  dropped: number;
  metres: number;
  workedS: number;
}

/** Plans of different periods have nothing to compare. */
export function compare(before: Plan, after: Plan): Comparison | undefined {
  if (before.dates[0] !== after.dates[0]) return undefined;
  const daysAt = (plan: Plan, id: string) => plan.places.get(id)?.visits.map(({ workday }) => workday) ?? [];
  const changes = [...new Map([...before.places, ...after.places]).values()].flatMap((place) =>
    changesAt(place, daysAt(before, place.id), daysAt(after, place.id)),
  );
  const known = breachesOf(before);
  const rise = (amount: (plan: Plan) => number) => amount(after) - amount(before);
  const lines = [before, after].flatMap(({ result }) => result.cost_breakdown.map(({ name }) => name));
  const rises = new Map(
    lines
      .filter((line) => !UNPRICED.includes(line))
      .map((line) => [line, rise(({ result }) => priceLine(result, line))]),
  );
  const price = [...rises.values()].reduce((sum, amount) => sum + amount, 0);
  const cost = rise(({ result }) => result.metrics.total_cost);
  return {
    changes: changes.sort((a, b) => firstDate(a).localeCompare(firstDate(b))),
    breaches: [...breachesOf(after)].flatMap(([key, breach]) => (known.has(key) ? [] : [breach])),
    cost,
    penalties: price - cost,
    cause: [...rises].find(
      ([line, amount]) => !ROUTINE.includes(line) && Math.abs(price) >= 1 && amount / price > 0.5,
    )?.[0],
    dropped: rise(({ result }) => result.dropped_locations.length),
    metres: rise(({ totals }) => totals.metres),
    workedS: rise(({ totals }) => totals.workedS),
  };
}

const firstDate = ({ from, to }: Change) => (from ?? to)?.date ?? '';

/** Of the visits that differ, the nearest in time are taken for one that has moved. */
function changesAt(place: Place, before: Workday[], after: Workday[]): Change[] {
  const lacking = (days: Workday[], others: Workday[]) =>
    new Set(days.filter((day) => !others.some((other) => isSameDay(day, other))));
  const [left, arrived] = [lacking(before, after), lacking(after, before)];
  const pairs = [...left]
    .flatMap((from) => [...arrived].map((to) => ({ from, to })))
    .sort((a, b) => apart(a) - apart(b));
  const moves: Change[] = [];
  for (const { from, to } of pairs) {
    if (!left.has(from) || !arrived.has(to)) continue;
    left.delete(from);
    arrived.delete(to);
    moves.push({ kind: 'moved', place, from, to });
  }
  return [
    ...moves,
    ...[...left].map((from): Change => ({ kind: 'dropped', place, from })),
    ...[...arrived].map((to): Change => ({ kind: 'added', place, to })),
  ];
}

const isSameDay = (a: Workday, b: Workday) => a.date === b.date && a.employee === b.employee;

const apart = ({ from, to }: { from: Workday; to: Workday }) =>
  Math.abs(Date.parse(from.date) - Date.parse(to.date));

function breachesOf({ workdays }: Plan): Map<string, Breach> {
  return new Map(
    workdays.flatMap((workday) =>
      workday.nodes
        .flatMap((node) => node.violations ?? [])
        .map((rule) => [`${workday.date} ${rule} ${workday.employee}`, { workday, rule }]),
    ),
  );
}
