// The most that an employee may work from Monday to Sunday.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plan, solveInStages } from '../support/plan.ts';
import { reportOn, workday } from './support/given.ts';
import { daysOf, dropCodesOf, violationsOf, visitsOf } from './support/reading.ts';
import { earlierRoute, rep, shop, shopsAlong, street } from './support/street.ts';

const partTimer = (hours, fields = {}, shift = {}) =>
  rep(1, { extensions: { max_week_s: hours * 3600 }, ...fields }, shift);
const lasting = (hours, fields = {}) => ({ service_duration_s: hours * 3600, ...fields });

function weeklyHours({ routes }, employee, firstWeekday = 0) {
  const weeks: number[] = [];
  for (const { day, metrics } of routes.filter((route) => route.employee_id === employee)) {
    const week = Math.floor((day + firstWeekday) / 7);
    weeks[week] = (weeks[week] ?? 0) + metrics.total_duration_s / 3600;
  }
  return weeks;
}

test('a cheap part-timer works up to 20 hours in each week, and no more', async () => {
  const request = JSON.parse(readFileSync(new URL('cases/weekly-hours-cap.json', import.meta.url), 'utf8'));
  const result = await plan(request, { iterations: 2000 });
  const weeks = weeklyHours(result, 'part');
  expect([result.solver_status, weeks.length]).toEqual(['SOLVED', 2]);
  expect(weeks.filter((hours) => hours < 18.5 || hours > 20)).toEqual([]);
  const { week } = result.routes.find((route) => route.employee_id === 'part');
  expect(week).toEqual({ duration_s: expect.closeTo(weeks[0] * 3600), max_duration_s: 72_000 });
});

test('a week ends on Sunday, whatever day the period starts on', async () => {
  const shops = ['a', 'b', 'c'].map((id) => shop(id, 5, lasting(3)));
  const options = { date: '2027-03-06', planning_days: 4, working_days_in_week: 7 };
  const result = await plan(street(shops, { employees: [partTimer(4)], options }));
  expect(visitsOf(result).map(({ day }) => day > 1)).toEqual([false, true]);
  expect(result.dropped_locations.map(({ drop_code }) => drop_code)).toEqual(['NO_HOURS_LEFT_IN_WEEK']);
});

test('a break is not work, but the wait that fills a short day is', async () => {
  const extensions = { breaks: [{ duration_s: 3600, time_window: '10:00-13:00' }] };
  const shops = [shop('a', 0, lasting(2)), shop('b', 0, lasting(2))];
  const rested = await plan(
    street(shops, { employees: [partTimer(4)], extensions, options: { planning_days: 1 } }),
  );
  expect(dropCodesOf(rested)).toEqual([]);

  const daily = shopsAlong(15, (index) => ({ allowed_days: [index % 5] }));
  const padded = await plan(street(daily, { employees: [partTimer(10, {}, { min_duration_s: 4 * 3600 })] }));
  expect([weeklyHours(padded, 'rep-1'), violationsOf(padded)]).toEqual([[8], []]);
});

test('a location that is visited twice a week goes to someone who has the hours for both visits', async () => {
  const shops = [
    shop('twice', 5, lasting(2, { visit_count: 2 })),
    ...shopsAlong(12, { required_tags: ['x'] }),
  ];
  const employees = [partTimer(3, { cost: { fixed: 0, hour: 1, km: 1 } }), rep(2, { tags: ['x'] })];
  const result = await plan(street(shops, { employees }), { iterations: 1 });
  expect(visitsOf(result, 'twice').map(({ employee_id }) => employee_id)).toEqual(['rep-2', 'rep-2']);
});

test('fixed days count, and where they alone overfill a week nothing joins them', async () => {
  const shops = [shop('fixed', 5, lasting(5)), shop('free', 5)];
  const initial_routes = [earlierRoute(2, 1, ['fixed'], { fixed: true })];
  const result = await plan(
    street(shops, { employees: [partTimer(4)], initial_routes, options: { planning_days: 8 } }),
  );
  expect([daysOf(result, 'free'), violationsOf(result)]).toEqual([[7], ['fixed: WEEK_DURATION']]);
});

test('the cycle of a long period that starts on a Thursday keeps whole weeks', async () => {
  const weekly = { visit_count: 8, min_days_between_visits: 7, max_days_between_visits: 7 };
  const request = street(shopsAlong(16, lasting(1, weekly)), {
    employees: [partTimer(10, { cost: { hour: 10 } }), rep(2)],
    options: { date: '2027-03-04', planning_days: 56 },
  });
  const { problem, report } = await solveInStages(request);
  expect([problem.cycle.problem.dayCount, report.solver_status, report.metrics.total_penalty]).toEqual([
    7,
    'SOLVED',
    0,
  ]);
  const whole = weeklyHours(report, 'rep-1', 3).slice(1, 8);
  expect(whole.filter((hours) => hours > 9 && hours <= 10)).toHaveLength(7);
});

test.each([
  [4, ['b: WEEK_DURATION']],
  [7, []],
])('the report adds up day 0 and day %i', (day, violations) => {
  const request = street([shop('a', 5), shop('b', 5)], {
    employees: [partTimer(1.5)],
    options: { planning_days: 8 },
  });
  expect(violationsOf(reportOn(request, [workday(0, 'base a base'), workday(day, 'base b base')]))).toEqual(
    violations,
  );
});
