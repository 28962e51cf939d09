// Plans one period after another, each by a replan of the last, and judges the visits as one long history.
import type { Id } from '../../solver/model/index.ts';
import type { PlanningRequest, PlanningResult, Replan } from '../../src/index.ts';
import { addDays, daysBetween } from '../../src/request/dates.ts';
import { mean } from '../table.ts';
import { Dice } from './tasks/dice.ts';

export interface Planned {
  result: Pick<PlanningResult, 'routes'>;
}

export interface PastVisit {
  id: Id;
  date: string;
  isMissed: boolean;
}

const MISSED_SHARE = 1 / 20;

/** The visits of each period. One in 20 is missed, which the next period is told. */
export async function rollPeriods<Period extends Planned>(
  first: Period,
  count: number,
  replan: (earlier: Period, changes: Replan) => Promise<Period>,
  seed = 1,
): Promise<PastVisit[][]> {
  const dice = new Dice(seed);
  const periods: PastVisit[][] = [];
  for (let planned = first; ; ) {
    const visits = planned.result.routes.flatMap(({ date, route }) =>
      route.flatMap(({ node }) =>
        node.type === 'location' && node.value.type !== 'base'
          ? { id: node.value.id, date, isMissed: dice.chance(MISSED_SHARE) }
          : [],
      ),
    );
    if (periods.push(visits) === count) return periods;
    const missed = visits.filter(({ isMissed }) => isMissed).map(({ id, date }) => ({ id, date }));
    planned = await replan(planned, { period: {}, missed });
  }
}

/** For the locations of the first request that have an interval. */
export function judgePeriods({ options, locations }: PlanningRequest, periods: PastVisit[][]) {
  const end = addDays(options.date, periods.length * options.planning_days);
  const all = periods.flat().sort((a, b) => daysBetween(b.date, a.date));
  const kept: boolean[] = [];
  const forgotten: Id[] = [];
  for (const { id, extensions } of locations) {
    const everyDays = extensions?.every_days;
    if (everyDays === undefined) continue;
    const tolerance = Math.max(2, everyDays / 4);
    const visits = all.filter((visit) => visit.id === id);
    const dates = [options.date, ...visits.map(({ date }) => date), end];
    const gaps = dates.slice(1).map((date, index) => daysBetween(dates[index], date));
    // A gap runs from a visit that was made to the next that was planned.
    visits.slice(0, -1).forEach(({ isMissed }, index) => {
      if (!isMissed) kept.push(Math.abs(gaps[index + 1] - everyDays) <= tolerance);
    });
    if (gaps.some((gap) => gap > everyDays + tolerance + options.planning_days)) forgotten.push(id);
  }
  const counts = periods.map((visits) => visits.length);
  return {
    counts,
    keptShare: mean(kept.map(Number)),
    /** Left out of the plans for a whole period after its longest tolerable gap. */
    forgotten,
    widestSwing: Math.max(...counts.map((count) => Math.abs(count / mean(counts) - 1))),
  };
}
