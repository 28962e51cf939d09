// Factors on the price of legs, travelled or only measured, that shape an employee's territory.
import type { Employee, LegFactors } from '../../model/scenario.ts';
import { HOUR_S } from '../../model/time.ts';
import { type Leg, measureLeg } from '../../model/travel.ts';
import { KILOMETRE_M, share, sum } from '../arithmetic.ts';
import {
  type Calendar,
  lastVisit,
  type Run,
  type TimedNode,
  type TimedPlan,
  type TimedVisit,
} from '../timed-plan.ts';

export function priceProximity(plan: TimedPlan): void {
  for (const calendar of plan.calendars) {
    for (const run of calendar.runs) {
      priceBaseLegs(plan, calendar.employee, run);
      priceDailyProximity(plan, calendar.employee, run);
    }
    priceGlobalProximity(plan, calendar);
    priceBetweenDays(plan, calendar);
  }
}

function priceLeg({ rates }: Employee, leg: Leg, factors: LegFactors = { distance: 1, duration: 1 }): number {
  const distancePrice = (rates.km * leg.metres) / KILOMETRE_M;
  const durationPrice = (rates.hour * leg.seconds) / HOUR_S;
  return factors.distance * distancePrice + factors.duration * durationPrice;
}

const isPlace = ({ kind }: TimedNode): boolean => kind !== 'break';

function priceBaseLegs({ travel }: TimedPlan, employee: Employee, run: Run): void {
  // A night away takes the place of a base.
  const [start, finish] = [run.nodes.find(isPlace), run.nodes.findLast(isPlace)].map((node) =>
    node?.kind === 'base' ? node.location : undefined,
  );
  const first = measureLeg(travel, employee, start, run.visits[0].location);
  const last = measureLeg(travel, employee, lastVisit(run).location, finish);
  run.bill.first_edges = employee.firstEdgeFactor * priceLeg(employee, first);
  run.bill.last_edges = employee.lastEdgeFactor * priceLeg(employee, last);
}

function legsFrom(
  { scenario, travel }: TimedPlan,
  employee: Employee,
  centre: number,
  visits: TimedVisit[],
): Leg[] {
  const mode = employee.walkingProximity ? 'walking' : employee.mode;
  return visits
    .filter(({ location }) => location !== centre && scenario.locations[location].useInProximity)
    .map(({ location }) => measureLeg(travel, employee, centre, location, mode));
}

function priceDailyProximity(plan: TimedPlan, employee: Employee, run: Run): void {
  const legs = legsFrom(plan, employee, lastVisit(run).location, run.visits);
  const { bill, metrics } = run;
  metrics.total_daily_proximity_distance_m = sum(legs, (leg) => leg.metres);
  metrics.total_daily_proximity_duration_s = sum(legs, (leg) => leg.seconds);
  metrics.daily_proximity = share(metrics.total_daily_proximity_distance_m / KILOMETRE_M, legs.length);
  bill.daily_proximity = employee.dailyProximityFactor * sum(legs, (leg) => priceLeg(employee, leg));
}

function priceGlobalProximity(plan: TimedPlan, { employee, runs }: Calendar): void {
  if (employee.globalProximityFactor === 0 || runs.length === 0) return;
  const visits = runs.flatMap((run) => run.visits);
  const legs = legsFrom(plan, employee, employee.attractionPoint ?? lastVisit({ visits }).location, visits);
  runs[0].bill.global_proximity =
    employee.globalProximityFactor * sum(legs, (leg) => priceLeg(employee, leg));
}

function priceBetweenDays({ travel }: TimedPlan, { employee, days, runs }: Calendar): void {
  const price = (from: TimedVisit, to: TimedVisit, factors: LegFactors) =>
    priceLeg(employee, measureLeg(travel, employee, from.location, to.location), factors);
  for (let index = 1; index < days.length; index++) {
    const [before, today] = [days[index - 1], days[index]];
    runs[0].bill.between_days +=
      price(before.visits[0], today.visits[0], employee.betweenStarts) +
      price(lastVisit(before), lastVisit(today), employee.betweenEnds);
  }
}
