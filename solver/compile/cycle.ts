// Folds a period into one cycle: a smaller problem whose gaps wrap round, priced as its share of the whole.
import { blankSharedPlan } from '../model/plan.ts';
import {
  type Cycle,
  holdsDay,
  type LocationColumns,
  NONE,
  type Problem,
  type VisitColumns,
  visitCountOf,
} from '../model/problem.ts';
import { sharedBytes, sharedIntegers } from '../model/shared.ts';
import { Catalogue, flags, floats, integers, offsets } from './columns.ts';
import { foldHours } from './hours.ts';
import { findRhythm, type Rhythm, repeatsOf } from './rhythm.ts';

/** To either side. */
const DISTURBED_DAYS = 4;

export function foldCycle(problem: Problem): Cycle | undefined {
  const rhythm = findRhythm(problem);
  if (!rhythm) return undefined;
  const { cycleDays, typicalRoutes, fit } = rhythm;
  const { routes, employees, prices } = problem;
  const share = cycleDays / problem.dayCount;
  const counts = withStandIns(problem, rhythm);
  const daySets = new Catalogue<number[]>();
  const visits = foldVisits(problem, rhythm, counts, daySets);
  const folded: Problem = {
    ...problem,
    dayCount: cycleDays,
    visitCount: visits.location.length,
    locations: foldLocations(problem, rhythm, counts),
    hours: foldHours(problem.hours, problem.dayCount, cycleDays),
    visits,
    routes: {
      shift: integers(typicalRoutes, (route) => routes.shift[route]),
      hardFinishS: floats(typicalRoutes, (route) => routes.hardFinishS[route]),
      fixed: sharedBytes(typicalRoutes.length),
    },
    employees: {
      ...employees,
      availableDays: integers(
        Array.from(employees.kind),
        (_, employee) =>
          typicalRoutes
            .slice(employee * cycleDays, (employee + 1) * cycleDays)
            .filter((route) => routes.shift[route] !== NONE).length,
      ),
    },
    daySets: flags(daySets.values.flat(), (held) => held),
    // Squared hours grow with the square of the period, and some prices are paid once however long it is.
    prices: {
      ...prices,
      employeeBalance: prices.employeeBalance / share,
      extraWeekday: prices.extraWeekday * share,
      perExtraPoint: prices.perExtraPoint * share,
      perExtraEmployee: prices.perExtraEmployee * share,
    },
    periodShare: share,
    start: blankSharedPlan(visits.location.length),
  };
  return { problem: folded, fit, disturbed: disturbedDays(problem, rhythm) };
}

function disturbedDays({ routes, dayCount }: Problem, { cycleDays, typicalRoutes }: Rhythm): Uint8Array {
  const disturbed = sharedBytes(dayCount);
  const disturb = (day: number) =>
    disturbed.fill(1, Math.max(0, day - DISTURBED_DAYS), day + DISTURBED_DAYS + 1);
  routes.shift.forEach((shift, route) => {
    const day = route % dayCount;
    const typical = typicalRoutes[Math.floor(route / dayCount) * cycleDays + (day % cycleDays)];
    if (shift !== routes.shift[typical]) disturb(day);
  });
  if (dayCount % cycleDays > 0) disturb(dayCount);
  return disturbed;
}

/** A share of the visits that do not repeat joins the cycle, so that it leaves room for them. */
function withStandIns(problem: Problem, { cycleDays, counts }: Rhythm): number[] {
  let owed = 0.5;
  return counts.map((count, location) => {
    if (count > 0) return count;
    const visitCount = visitCountOf(problem, location);
    owed += (visitCount * cycleDays) / problem.dayCount;
    const standIns = Math.min(
      visitCount,
      Math.floor(owed),
      Math.ceil(cycleDays / problem.locations.minGap[location]),
    );
    owed -= standIns;
    return standIns;
  });
}

function foldLocations(problem: Problem, rhythm: Rhythm, counts: number[]): LocationColumns {
  const { locations } = problem;
  const shareOf = (location: number) => counts[location] / Math.max(1, visitCountOf(problem, location));
  const scaled = (column: Float64Array) =>
    floats(counts, (_, location) => column[location] * shareOf(location));
  const repeats = (location: number) => rhythm.counts[location] > 0;
  return {
    ...locations,
    firstVisit: offsets(counts, (count) => count),
    wraps: flags(counts, (_, location) => repeats(location)),
    lastVisitDay: floats(counts, (_, location) =>
      repeats(location) ? locations.lastVisitDay[location] : Number.NaN,
    ),
    reachEnds: sharedBytes(counts.length),
    mandatoryDays: sharedIntegers(counts.length).fill(NONE),
    mandatoryCount: sharedIntegers(counts.length),
    preferredCount: integers(counts, (_, location) =>
      Math.round(locations.preferredCount[location] * shareOf(location)),
    ),
    preferredMissed: { ...locations.preferredMissed, fixed: scaled(locations.preferredMissed.fixed) },
    dropAll: scaled(locations.dropAll),
    drop: { ...locations.drop, fixed: scaled(locations.drop.fixed) },
    dropRise: floats(counts, (count, location) =>
      count > 0 ? locations.dropRise[location] / shareOf(location) : 0,
    ),
  };
}

function foldVisits(
  problem: Problem,
  rhythm: Rhythm,
  counts: number[],
  daySets: Catalogue<number[]>,
): VisitColumns {
  const { visits, locations, dayCount } = problem;
  const { cycleDays } = rhythm;
  const originals = counts.flatMap((count, location) =>
    Array.from({ length: count }, (_, index) => locations.firstVisit[location] + index),
  );
  const known = new Map<string, number>();

  /** A visit that repeats needs its day in most cycles, and any other in one. */
  function foldDays(daySet: number, visit: number): number {
    const leastShare = rhythm.counts[visits.location[visit]] > 0 ? 0.5 : Number.MIN_VALUE;
    const key = `${daySet} ${leastShare}`;
    if (daySet === NONE || known.has(key)) return known.get(key) ?? NONE;
    const days = Array.from({ length: cycleDays }, (_, day) => {
      const repeats = repeatsOf(day, cycleDays, dayCount);
      return Number(
        repeats.filter((each) => holdsDay(problem, daySet, each)).length / repeats.length >= leastShare,
      );
    });
    const offset = daySets.numberOf(days) * cycleDays;
    known.set(key, offset);
    return offset;
  }

  return {
    location: integers(originals, (visit) => visits.location[visit]),
    serviceS: floats(originals, (visit) => visits.serviceS[visit]),
    opens: floats(originals, (visit) => visits.opens[visit]),
    closes: floats(originals, (visit) => visits.closes[visit]),
    irregular: flags(originals, (visit) => visits.irregular[visit]),
    ownDrop: floats(originals, (visit) => visits.ownDrop[visit]),
    allowedDays: integers(originals, (visit) => foldDays(visits.allowedDays[visit], visit)),
    preferredDays: integers(originals, (visit) => foldDays(visits.preferredDays[visit], visit)),
    appointee: integers(originals, (visit) => visits.appointee[visit]),
    earlierRoute: sharedIntegers(originals.length).fill(NONE),
    pins: flags(originals, (visit) => visits.pins[visit]),
  };
}
