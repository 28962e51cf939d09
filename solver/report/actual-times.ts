// On a fixed day and before `now`, the times at which things really happened replace those that were planned.
import type { EarlierDay, EarlierNode, GivenTimes } from '../model/earlier.ts';
import type { ScheduledDay, ScheduledNode } from '../model/schedule.ts';
import type { NodeTimes } from './timed-plan.ts';

/** By run and node of the scheduled day; undefined if the day has no actual time at all. */
export function findActualTimes(scheduled: ScheduledDay, earlier: EarlierDay): GivenTimes[][] | undefined {
  const isGiven = ({ actual }: EarlierNode) => Object.values(actual).some((time) => time !== undefined);
  if (!earlier.runs.some((run) => run.nodes.some(isGiven))) return undefined;
  return scheduled.runs.map((nodes, runIndex) => {
    const given = earlier.runs[runIndex]?.nodes ?? [];
    const byName = new Map(nameNodes(given).map((name, index) => [name, given[index].actual]));
    return nameNodes(nodes).map((name) => byName.get(name) ?? {});
  });
}

/** An earlier run may leave out its bases and breaks, so its nodes cannot be matched by position. */
function nameNodes(nodes: (EarlierNode | ScheduledNode)[]): string[] {
  const firstVisit = nodes.findIndex((node) => node.kind === 'visit');
  return nodes.map((node, index) => {
    if (node.kind === 'visit') return `visit ${node.location} ${node.visitIndex}`;
    if (node.kind === 'break') return `break ${node.breakIndex}`;
    return index < firstVisit ? 'start' : 'finish';
  });
}

/** A time that is not given stays as planned, as far as those that are given allow. */
export function withActualTimes(planned: NodeTimes, actual: GivenTimes, opensStop: boolean): NodeTimes {
  const serviceS = planned.departureS - planned.serviceStartS;
  const leftS = planned.readyS - planned.transitS;
  const { serviceStartS: startedS = Infinity, departureS: endedS = Infinity } = actual;
  const reachedS = opensStop ? (actual.arrivalS ?? planned.readyS) : planned.readyS;
  const readyS = Math.min(reachedS, startedS, endedS);
  const serviceStartS =
    actual.serviceStartS ?? Math.max(readyS, Math.min(planned.serviceStartS, endedS - serviceS));
  return {
    arrivalS: actual.arrivalS ?? Math.min(planned.arrivalS, readyS),
    readyS,
    serviceStartS,
    departureS: actual.departureS ?? serviceStartS + serviceS,
    transitS: planned.transitS > 0 && readyS >= leftS ? readyS - leftS : planned.transitS,
  };
}
