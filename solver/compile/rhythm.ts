// Finds the cycle of whole weeks in which a period's visits and working days repeat.
import { NONE, type Problem, visitCountOf } from '../model/problem.ts';
import { WEEK_DAYS } from '../model/time.ts';

const CYCLE_WEEKS = [1, 2, 3, 4, 5, 6, 8, 12, 13];
/** A smaller problem is searched well enough as it is. */
const FEWEST_VISITS = 90;
const LEAST_FIT = 0.5;
/** A shorter cycle is searched so much better that it may fit this much worse. */
const FIT_TOLERANCE = 0.03;
/** The share by which a location's visits may fall short of those that its cycle gives, or exceed them. */
const COUNT_TOLERANCE = 0.15;

export interface Rhythm {
  cycleDays: number;
  /** By location: its visits in one cycle, or 0 if they do not repeat with it. */
  counts: number[];
  /** By route of the cycle: the route of the period that is most like its repeats. */
  typicalRoutes: number[];
  /** The share of the visits that repeat, times that of the working days that do. */
  fit: number;
}

export function findRhythm(problem: Problem): Rhythm | undefined {
  const { dayCount, visitCount, rankCount, visits, routes } = problem;
  // An earlier plan is a better start, and priorities order the whole period.
  const isBound =
    rankCount > 1 || routes.fixed.includes(1) || visits.earlierRoute.some((route) => route !== NONE);
  if (visitCount < FEWEST_VISITS || isBound || problem.today) return undefined;
  const rhythms = CYCLE_WEEKS.map((weeks) => weeks * WEEK_DAYS)
    .filter((cycleDays) => 2 * cycleDays <= dayCount)
    .map((cycleDays) => fitCycle(problem, cycleDays));
  const bestFit = Math.max(...rhythms.map(({ fit }) => fit));
  return rhythms.find(({ fit }) => fit >= Math.max(LEAST_FIT, bestFit - FIT_TOLERANCE));
}

function fitCycle(problem: Problem, cycleDays: number): Rhythm {
  const { dayCount, locationCount, employeeCount, visitCount, routes } = problem;
  const counts = Array.from({ length: locationCount }, (_, location) =>
    countInCycle(problem, location, cycleDays),
  );
  const repeating = counts.reduce(
    (total, count, location) => total + (count > 0 ? visitCountOf(problem, location) : 0),
    0,
  );
  let alike = 0;
  const typicalRoutes = Array.from({ length: employeeCount * cycleDays }, (_, index) => {
    const first = Math.floor(index / cycleDays) * dayCount;
    const repeats = repeatsOf(index % cycleDays, cycleDays, dayCount).map((day) => first + day);
    const typical = commonest(repeats, (route) => routes.shift[route]);
    alike += repeats.filter((route) => routes.shift[route] === routes.shift[typical]).length;
    return typical;
  });
  return { cycleDays, counts, typicalRoutes, fit: (repeating / visitCount) * (alike / routes.shift.length) };
}

function countInCycle(problem: Problem, location: number, cycleDays: number): number {
  const { locations, visits, dayCount } = problem;
  const count = visitCountOf(problem, location);
  const inCycle = Math.round((count * cycleDays) / dayCount);
  if (count < 2 || inCycle === 0 || locations.mandatoryDays[location] !== NONE) return 0;
  const first = locations.firstVisit[location];
  const gap = cycleDays / inCycle;
  const repeats =
    Math.abs(dayCount / gap - count) <= Math.max(1, COUNT_TOLERANCE * count) &&
    gap >= locations.minGap[location] &&
    gap <= locations.maxGap[location] &&
    visits.allowedDays.subarray(first, first + count).every((days) => days === visits.allowedDays[first]);
  return repeats ? inCycle : 0;
}

/** The days of the period that fall on one day of the cycle. */
export function repeatsOf(day: number, cycleDays: number, dayCount: number): number[] {
  return Array.from({ length: Math.ceil((dayCount - day) / cycleDays) }, (_, turn) => day + turn * cycleDays);
}

/** A tie goes to the larger value, so to a working day before a day off. */
export function commonest(items: number[], read: (item: number) => number): number {
  const counts = new Map<number, number>();
  for (const item of items) counts.set(read(item), (counts.get(read(item)) ?? 0) + 1);
  const countOf = (item: number) => counts.get(read(item)) ?? 0;
  return items.reduce((best, item) =>
    (countOf(item) - countOf(best) || read(item) - read(best)) > 0 ? item : best,
  );
}
