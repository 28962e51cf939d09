// What each extension achieves on a four-week task, and what it costs beside the plain plan.

import type { Id } from '../../solver/model/index.ts';
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import { figure, mean, percent, type Row } from '../table.ts';
import { fieldTask, type Rig, run } from './rig.ts';
import { LUNCH } from './tasks/trades.ts';

const ADDED_SHOPS = 10;

interface Made {
  day: number;
  employee: Id;
}

/** By location id and then by visit index. */
function visitsOf(result: PlanningResult): Map<Id, Made[]> {
  const visits = new Map<Id, Made[]>();
  for (const { day, employee_id, route } of result.routes) {
    for (const { node } of route) {
      if (node.type !== 'location' || node.value.visit_index === undefined) continue;
      const made = visits.get(node.value.id) ?? [];
      made[node.value.visit_index] = { day, employee: employee_id };
      visits.set(node.value.id, made);
    }
  }
  return visits;
}

const shareOf = <Item>(items: Item[], holds: (item: Item) => boolean): string =>
  percent(items.filter(holds).length / items.length, 1);

function lunches({ routes }: PlanningResult): string {
  const long = routes.filter(({ route }) => {
    const lengthS = route[route.length - 1].departure_time_s - route[0].arrival_time_s;
    const rested = route.some(({ node }) => node.type === 'break');
    return lengthS - (rested ? LUNCH.duration_s : 0) > LUNCH.after_work_s;
  });
  return shareOf(long, ({ route }) => route.some(({ node }) => node.type === 'break'));
}

function hoursOffMean({ routes }: PlanningResult): string {
  const worked = new Map<Id, number>();
  for (const { employee_id, metrics } of routes)
    worked.set(employee_id, (worked.get(employee_id) ?? 0) + metrics.total_duration_s);
  const average = mean([...worked.values()]);
  return percent(Math.max(...[...worked.values()].map((seconds) => Math.abs(seconds / average - 1))), 1);
}

function steadyWeekdays(result: PlanningResult): string {
  const weekly = [...visitsOf(result).values()].filter((made) => made.length === 4);
  return shareOf(weekly, (made) => new Set(made.map(({ day }) => day % 7)).size === 1);
}

function longestGap(result: PlanningResult, dayCount: number): string {
  const ratios = [...visitsOf(result).values()].map((made) => {
    const days = [-1, ...made.map(({ day }) => day), dayCount];
    return Math.max(...days.slice(1).map((day, index) => day - days[index])) / (dayCount / made.length);
  });
  return figure(Math.max(...ratios), 2);
}

function moved(before: PlanningResult, after: PlanningResult): string {
  const now = visitsOf(after);
  const pairs = [...visitsOf(before)].flatMap(([id, made]) =>
    made.map((was, index) => ({ was, is: now.get(id)?.[index] })),
  );
  return shareOf(pairs, ({ was, is }) => was.day !== is?.day || was.employee !== is.employee);
}

export async function comforts(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 1000);
  const effort = { seconds: 30, threads: 2, refereed: false };
  const plain = (await run(rig, task, effort)).result;
  const rows: Row[] = [];

  async function compare(
    extensions: PlanningRequest['extensions'],
    base: PlanningRequest,
    measure: string,
    judge: (result: PlanningResult) => string,
    plainFigure = judge(plain),
  ) {
    const { result, dropped } = await run(rig, { ...base, extensions }, effort);
    rows.push({
      extension: `\`${JSON.stringify(extensions)}\``,
      measure,
      plain: plainFigure,
      'with it': judge(result),
      dropped,
      'cost over plain': percent(result.metrics.total_cost / plain.metrics.total_cost - 1, 1),
    });
  }

  const gapless = task.locations.map(({ min_days_between_visits, max_days_between_visits, ...rest }) => rest);
  const newShops = task.locations.slice(-ADDED_SHOPS).map((shop) => ({
    ...shop,
    id: `new-${shop.id}`,
    point: shop.point && { lat: shop.point.lat + 0.01, lon: shop.point.lon + 0.01 },
  }));
  const replan = {
    ...task,
    locations: [...task.locations, ...newShops],
    initial_routes: plain.routes,
  } as PlanningRequest;
  const replanned = (await run(rig, replan, effort)).result;

  await compare({ breaks: [LUNCH] }, task, 'days over 6 hours with a lunch', lunches);
  await compare(
    { balance: { employees: 20 } },
    task,
    "most that an employee's hours lie from the mean",
    hoursOffMean,
  );
  await compare({ same_weekday: 1000 }, task, 'weekly shops on one weekday', steadyWeekdays);
  await compare(
    { even_spread: true },
    { ...task, locations: gapless },
    'longest gap over period / visits',
    (result) => longestGap(result, task.options.planning_days),
  );
  await compare(
    { stability: { day: 1000, employee: 2000 } },
    replan,
    `visits moved when ${ADDED_SHOPS} shops are added`,
    (result) => moved(plain, result),
    moved(plain, replanned),
  );
  return rows;
}
