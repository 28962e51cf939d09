// Gaps that spread a location's visits over the whole period, and that its calendar can keep.
import type { DaySet, Gaps, Location } from '../../../solver/model/index.ts';
import { sizeOf } from './calendar.ts';

const LONGEST_SHARE = 1.5;
const SHORTEST_SHARE = 0.75;
/** Up to this many days, rounding a share down would let visits bunch: three a week on Monday, Tuesday and Friday. */
const SHORT_GAP = 3;

type Bounds = Pick<Gaps, 'minDays' | 'maxDays' | 'lastVisitDay'>;

/** Its visits are free to bunch up: it has no gap of its own, and not every visit has a mandatory day. */
export function lacksRhythm({ visits, gaps, mandatoryDays }: Location): boolean {
  const reserved = mandatoryDays ? sizeOf(mandatoryDays) : 0;
  return visits.length > Math.max(1, reserved) && gaps.minDays === 1 && gaps.maxDays === Infinity;
}

/** `span` is the number of days that the period stands for. */
export function spreadEvenly(locations: Location[], staffedDays: DaySet, span: number): void {
  const setNumbers = new Map<DaySet, number>();
  const numberOf = (set: DaySet) => setNumbers.get(set) ?? setNumbers.set(set, setNumbers.size).size - 1;
  const known = new Map<string, Bounds | undefined>();
  for (const location of locations) {
    const { gaps, visits } = location;
    if (lacksRhythm(location)) {
      const allowed = visits.map((visit) => visit.allowedDays);
      const key = `${gaps.lastVisitDay} ${allowed.map(numberOf)}`;
      if (!known.has(key)) known.set(key, deriveBounds(allowed, staffedDays, span, gaps.lastVisitDay));
      const bounds = known.get(key);
      if (bounds) Object.assign(gaps, bounds, { derived: true });
    }
    gaps.reachEnds = gaps.maxDays < Infinity;
  }
}

/** Nothing where the visits outnumber their days: every day that can be is taken anyway. */
function deriveBounds(
  allowed: DaySet[],
  staffedDays: DaySet,
  span: number,
  lastVisit: number | undefined,
): Bounds | undefined {
  const dayCount = staffedDays.length;
  const fits = (minDays: number, maxDays: number, lastVisitDay?: number) =>
    canKeep({ minDays, maxDays, lastVisitDay }, allowed, staffedDays);
  if (allowed.length > dayCount || !fits(1, dayCount)) return undefined;
  const ideal = dayCount / allowed.length;
  const maxDays = firstWhere(Math.floor(LONGEST_SHARE * ideal), dayCount, (days) => fits(1, days));
  // A visit that is long overdue is due at once, but is not fined for a gap that the request never set.
  const lastVisitDay = lastVisit && firstWhere(lastVisit, -1, (day) => fits(1, maxDays, day));
  const tooLong = firstWhere(
    2,
    Math.max(Math.floor(SHORTEST_SHARE * ideal), Math.min(Math.floor(span / allowed.length), SHORT_GAP)) + 1,
    (days) => !fits(days, maxDays, lastVisitDay),
  );
  return { minDays: tooLong - 1, maxDays, lastVisitDay };
}

/** Whether all the visits can be placed with every gap in bounds, those to the period's ends included. */
function canKeep(
  { minDays, maxDays, lastVisitDay }: Bounds,
  allowed: DaySet[],
  staffedDays: DaySet,
): boolean {
  let reached = [lastVisitDay ?? -1];
  allowed.forEach((days, visit) => {
    const least = visit === 0 && lastVisitDay === undefined ? 1 : minDays;
    const next: number[] = [];
    let day = 0;
    for (const before of reached) {
      const latest = Math.min(before + maxDays, days.length - 1);
      for (day = Math.max(day, before + least); day <= latest; day++) {
        if (days[day] && staffedDays[day]) next.push(day);
      }
    }
    reached = next;
  });
  return reached.some((day) => staffedDays.length - day <= maxDays);
}

/** The least number from `low` at which a condition, once true, stays true; `high` if none before it. */
function firstWhere(low: number, high: number, holds: (value: number) => boolean): number {
  if (low >= high) return low;
  const middle = Math.floor((low + high) / 2);
  return holds(middle) ? firstWhere(low, middle, holds) : firstWhere(middle + 1, high, holds);
}
