// Tries a smaller team. No ordinary step can: an employee's cost is saved only with the last of all their visits.
import { NONE } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { weekOf } from '../../model/time.ts';
import type { Solution } from '../../solution/solution.ts';
import { amountOn } from '../../state/cargo.ts';
import { Inserter } from '../insertion/inserter.ts';
import { Rebuilder } from './rebuild.ts';

/** The work of those who leave may fill the others' days up to this. Its travel shrinks as the search goes on. */
const FULLEST = 1.1;
/** On trial, an excess of one employee's time or capacity costs this many employees. */
const TRIAL_STRICTNESS = 10;
/** A smaller team is given up once its excess costs this many employees. */
const HOPELESS_EXCESS = 3;
/** Where hiring is less of the cost than this, living near the customers outweighs it. */
const LEAST_HIRING_SHARE = 0.08;

interface Worker {
  employee: number;
  hiringCost: number;
  busyS: number;
  roomS: number;
  /** By measure. */
  loads: number[];
  limits: number[];
}

/** Whether the team costs enough, and has enough room, for a smaller one to be worth a try. */
export function mayShrink(solution: Solution): boolean {
  const { problem, roster, cost, incomplete } = solution;
  const team = workersOf(solution);
  const hiringCost = team.reduce((total, worker) => total + worker.hiringCost, 0);
  const hasTwins = new Set(team.map(({ employee }) => problem.employees.kind[employee])).size < team.length;
  const dropCost = incomplete
    .toArray()
    .reduce((total, location) => total + solution.committedPriceOf(location), 0);
  // Under balance an idle employee still has a share to fill.
  if (problem.prices.employeeBalance > 0 && !problem.hiring) return false;
  const matters = hasTwins ? hiringCost > 0 : hiringCost > LEAST_HIRING_SHARE * (cost - dropCost);
  return (
    matters &&
    roster.hiredCount > 1 &&
    spareOf(
      team,
      leastUseful(team, () => 1),
    ) > 0
  );
}

/**
 * Gives the visits of those who do least for their cost to the others, and caps the team. Their days may overflow, at
 * penalty weights so high that a team which is too small cannot look cheap.
 */
export function shrinkTeam(solution: Solution, random: Random): void {
  const { problem, roster } = solution;
  const team = workersOf(solution);
  const order = leastUseful(team, () => 1 + random.fraction());
  const leaving = order.slice(0, 1 + random.below(spareOf(team, order) / 2));
  const { mostHired } = solution;
  const { weights } = solution.pricer;
  const [{ hiringCost, roomS, limits }] = leaving;
  weights.time = Math.max(weights.time, (TRIAL_STRICTNESS * hiringCost) / roomS);
  weights.load = Math.max(weights.load, (TRIAL_STRICTNESS * hiringCost) / Math.min(...limits));
  for (const { employee } of leaving) {
    for (let visit = 0; visit < problem.visitCount; visit++) {
      if (roster.routeOf[visit] >= 0 && roster.employeeOf[visit] === employee)
        solution.removeLocation(problem.visits.location[visit]);
    }
  }
  solution.reprice();
  solution.mostHired = team.length - leaving.length;
  const inserter = new Inserter(solution, random);
  Object.assign(inserter.policy, { asksEveryone: true, trustsEstimates: true, steadyWeekdays: true });
  new Rebuilder(solution, inserter, random).rebuild(Infinity);
  if (!solution.commitIfBelow(Infinity)) solution.mostHired = mostHired;
}

export function isTooSmall({ roster, mostHired }: Solution, excessPrice: number): boolean {
  const dearest = roster.visitors.reduce((most, { hiringCost }) => Math.max(most, hiringCost), 0);
  return mostHired < Infinity && excessPrice > HOPELESS_EXCESS * dearest;
}

function workersOf(solution: Solution): Worker[] {
  const { problem, roster } = solution;
  return roster.visitors
    .filter(({ employee }) => roster.workedDays[employee] > 0)
    .map(({ employee, hiringCost, terms, reloads }) => {
      const zeros = () => terms.limits.map(() => 0);
      const worker = { employee, hiringCost, busyS: 0, roomS: 0, loads: zeros(), limits: zeros() };
      for (let index = employee * problem.dayCount; index < (employee + 1) * problem.dayCount; index++) {
        if (problem.routes.shift[index] === NONE) continue;
        const route = solution.route(index);
        worker.roomS += route.workday.workRoomS;
        worker.busyS += route.length > 0 ? route.busyS : 0;
        terms.limits.forEach((limit, measure) => {
          worker.limits[measure] += limit * (reloads ? terms.maxRuns : 1);
          worker.loads[measure] += amountOn(problem, route, 1, route.length, measure);
        });
        if (route.workday.fixed && route.length > 0) worker.hiringCost = 0;
      }
      const weeks = 1 + weekOf(problem.dayCount - 1, problem.firstWeekday);
      // A limit on the week is never exceeded, not even for a while.
      worker.roomS = Math.min(worker.roomS, (weeks * terms.maxWeekS) / FULLEST);
      return worker;
    });
}

function leastUseful(team: Worker[], noise: () => number): Worker[] {
  return team
    .filter(({ hiringCost }) => hiringCost > 0)
    .map((worker) => ({ worker, use: (worker.busyS * noise()) / worker.hiringCost }))
    .sort((a, b) => a.use - b.use)
    .map(({ worker }) => worker);
}

/** How many, from the first of `order`, the team could lose by its sheer hours and capacity. */
function spareOf(team: Worker[], order: Worker[]): number {
  const total = (read: (worker: Worker) => number, gone: number) => {
    const leaving = new Set(order.slice(0, gone));
    return team.reduce((sum, worker) => sum + (leaving.has(worker) ? 0 : read(worker)), 0);
  };
  const busyS = total((worker) => worker.busyS, 0);
  const loads = (team.at(0)?.loads ?? []).map((_, measure) => total((worker) => worker.loads[measure], 0));
  const holdsAll = (gone: number) =>
    busyS <= FULLEST * total((worker) => worker.roomS, gone) &&
    loads.every((load, measure) => load <= total((worker) => worker.limits[measure], gone));
  let spare = 0;
  while (spare < Math.min(order.length, team.length - 1) && holdsAll(spare + 1)) spare++;
  return spare;
}
