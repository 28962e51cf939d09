// Compiles the day of `now`: how far each employee has got, and at what times.
import type { EarlierDay, EarlierNode, EarlierVisit, GivenTimes } from '../model/earlier.ts';
import type { Problem } from '../model/problem.ts';
import type { Scenario } from '../model/scenario.ts';
import { isBack, mostRunsAfter, pastRunsOf, type Underway } from '../model/underway.ts';

/** A day that `now` cuts in two, and that is not fixed as a whole. */
export const isUnderway = ({ now, employees }: Scenario, employee: number, day: number): boolean =>
  day === now?.day && now.timeS > 0 && !employees[employee].fixedDays?.[day];

export function compileToday(scenario: Scenario, firstVisit: Int32Array): Problem['today'] {
  const { now, employees, earlierDays, dayCount } = scenario;
  if (!now || now.timeS === 0 || now.day < 0 || now.day >= dayCount) return undefined;
  const todays = new Map(
    earlierDays.filter(({ day }) => day === now.day).map((each) => [each.employee, each]),
  );
  const numberOf = ({ location, visitIndex }: EarlierVisit) => firstVisit[location] + visitIndex;

  const routes = employees.map(({ maxRuns }, employee): Underway | undefined => {
    if (!isUnderway(scenario, employee, now.day)) return undefined;
    const earlier = todays.get(employee);
    const pastRuns = pastRunsOf(earlier);
    const visitsByRun = pastRuns.map((nodes) => nodes.filter((node) => node.kind === 'visit'));
    return {
      nowS: now.timeS,
      visits: visitsByRun.flat().map(numberOf),
      runs: visitsByRun.flatMap((visits, run) => visits.map(() => run)),
      isBack: isBack(pastRuns),
      maxRuns: mostRunsAfter(pastRuns, maxRuns),
      leftS: pastRuns.at(-1)?.at(-1)?.actual.departureS,
      next: findNext(earlier?.runs.flatMap((run) => run.nodes).slice(pastRuns.flat().length) ?? [], numberOf),
    };
  });
  return { day: now.day, routes };
}

function findNext(rest: EarlierNode[], numberOf: (visit: EarlierVisit) => number): Underway['next'] {
  const startOf = ({ planned }: EarlierNode) => planned.serviceStartS ?? planned.arrivalS;
  const visit = rest.find((node) => node.kind === 'visit');
  const startS = visit && startOf(visit);
  if (!visit || startS === undefined) return undefined;
  const base = rest.slice(0, rest.indexOf(visit)).find((node) => node.kind === 'base');
  return { visit: numberOf(visit), startS, baseS: (base && startOf(base)) ?? 0 };
}

/** Its past alone. The rest of the day goes on from there, so what really happened outranks what was planned. */
export function pastOf(earlier: EarlierDay): EarlierDay {
  const settle = (node: EarlierNode): EarlierNode => ({ ...node, planned: timesOf(node), actual: {} });
  return { ...earlier, runs: pastRunsOf(earlier).map((nodes) => ({ nodes: nodes.map(settle) })) };
}

function timesOf({ planned, actual }: EarlierNode): GivenTimes {
  const isReported = Object.values(actual).some((time) => time !== undefined);
  const { arrivalS, waitingS = 0, serviceStartS, departureS } = isReported ? actual : planned;
  const startS = serviceStartS ?? (arrivalS === undefined ? undefined : arrivalS + waitingS);
  return { arrivalS, serviceStartS: startS, departureS };
}
