// What each rule makes a step of the search cost, as a multiple of a plain step.
import type { PlanningRequest } from '../../src/index.ts';
import { figure, mean, type Row } from '../table.ts';
import { fieldTask, type Rig, run } from './rig.ts';
import { FAMILIES, withChange } from './rules.ts';
import { LUNCH, MIDDAY_CLOSING } from './tasks/trades.ts';

const EFFORT = { seconds: 5, threads: 1 };

function ruledTasks(task: PlanningRequest): [string, PlanningRequest][] {
  const balance = { employees: 20, days: 20 };
  const locations = task.locations.map((location, index) =>
    location.type === 'base' || location.time_window || index % 2
      ? location
      : { ...location, time_windows: MIDDAY_CLOSING },
  );
  return [
    ...Object.entries(FAMILIES).map(([family, change]): [string, PlanningRequest] => [
      family,
      withChange(task, change),
    ]),
    [
      "the page's four rules",
      { ...task, extensions: { breaks: [LUNCH], balance, even_spread: true, same_weekday: 1000 } },
    ],
    ['two windows and lunch', { ...task, locations, extensions: { breaks: [LUNCH] } }],
  ];
}

/** The plain task is run again every few rules, as the machine's speed drifts. */
export async function steps(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 300);
  const ruled = ruledTasks(task);
  const rows: Row[] = [];
  let before = (await run(rig, task, EFFORT)).iterations;
  while (ruled.length > 0) {
    const counts: [string, number][] = [];
    for (const [rule, request] of ruled.splice(0, 7))
      counts.push([rule, (await run(rig, request, EFFORT)).iterations]);
    const after = (await run(rig, task, EFFORT)).iterations;
    rows.push(
      ...counts.map(([rule, count]) => ({
        rule,
        'times a plain step': figure(mean([before, after]) / count, 1),
      })),
    );
    before = after;
  }
  return rows;
}
