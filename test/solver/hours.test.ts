// Opening hours, split shifts and breaks inside long visits, on plans that can be worked out in the head.
// Each is tried alone, where days are timed exactly, and among so many visits that walks price them.
import { describe, expect, test } from 'vitest';
import { plan, priceRoutes, solveInStages } from '../support/plan.ts';
import { expectNoBrokenRule, expectOnePrice, expectSameWhenFixed } from './support/properties.ts';
import { breakdownOf, daysOf, dropCodesOf, violationsOf, visitsOf } from './support/reading.ts';
import {
  clock,
  earlierRoute,
  NO_BASE,
  open,
  rep,
  shop,
  shopsAlong,
  splitShift,
  street,
} from './support/street.ts';

const timesOf = (result, id) =>
  visitsOf(result, id).map((visit) => [visit.day, visit.service_start_time_s, visit.departure_time_s]);
const nodesOf = (result) => result.routes.flatMap(({ route }) => route);
const pausesOf = (result) => nodesOf(result).filter(({ node }) => node.value.pause);

describe.each([
  ['alone', []],
  ['among others', shopsAlong(14, { service_duration_s: 300 })],
])('%s', (_, others) => {
  async function solve(shops, parts?) {
    const request = street([...shops, ...others], parts);
    const stages = await solveInStages(request);
    expectNoBrokenRule(stages);
    expectOnePrice(stages);
    await expectSameWhenFixed(request, stages);
    return stages.report;
  }

  test('each visit keeps the hours of its own weekday', async () => {
    const result = await solve([shop('a', 5, { visit_count: 2, ...open('Mo 14:00-14:30; We 09:30-10:00') })]);
    expect(timesOf(result, 'a')).toEqual([
      [0, clock('14:00'), clock('14:30')],
      [2, clock('09:30'), clock('10:00')],
    ]);
    expect(visitsOf(result, 'a')[0].open_span).toEqual({ open_time_s: 50_400, close_time_s: 52_200 });
  });

  test('the whole service lies in one span, even where lateness is measured at its start', async () => {
    const result = await solve([shop('a', 5, open('Tu 09:00-09:35,11:00-11:29,16:00-16:30'))], {
      options: { penalize_late_service: false },
    });
    expect(timesOf(result, 'a')).toEqual([[1, clock('16:00'), clock('16:30')]]);
  });

  test('a window picks the day on which it lies inside the hours', async () => {
    const hours = open('Mo-Fr 09:00-12:00; Th 14:00-18:00');
    const result = await solve([shop('a', 5, { time_window: '15:00-15:30', ...hours })]);
    expect(timesOf(result, 'a')).toEqual([[3, clock('15:00'), clock('15:30')]]);
  });

  test('a soft window outside the hours is missed by as little as they allow', async () => {
    const result = await solve([shop('a', 5, { time_window: '10:00-13:00', ...open('Mo 14:00-18:00') })]);
    expect(timesOf(result, 'a')).toEqual([[0, clock('14:00'), clock('14:30')]]);
    expect(breakdownOf(result).late_service).toBeCloseTo(1000 + 90 * 17);
  });

  test('a night shift serves after midnight on the day that it started', async () => {
    const employees = [rep(1, {}, { start_time: '22:00', max_finish_time: '1.06:00' })];
    const result = await solve([shop('a', 5, open('We 02:00-02:30'))], { employees });
    expect(timesOf(result, 'a')).toEqual([[1, clock('26:00'), clock('26:30')]]);
  });

  test('routes leave a base only while it is open', async () => {
    const result = await solve([shop('a', 5)], { base: open('Th 11:00-17:00') });
    expect(result.routes.map(({ day, route }) => [day, route[0].service_start_time_s])).toEqual([
      [3, 39_600],
    ]);
  });

  const split = (shift = splitShift('07-11', '16-20'), extensions = {}) => ({
    employees: [rep(1, { working_days: shift })],
    options: { planning_days: 1 },
    extensions,
  });
  const long = (id) => shop(id, 5, { service_duration_s: 9000 });

  test('a split shift has no work in its pause, which is not paid', async () => {
    const result = await solve([long('a'), long('b')], split());
    expect(dropCodesOf(result)).toEqual([]);
    expect(pausesOf(result).map((node) => [node.service_start_time_s, node.departure_time_s])).toEqual([
      [clock('11:00'), clock('16:00')],
    ]);
    expect(result.metrics.total_duration_s).toBeCloseTo(18_000 + 1200 + 300 * others.length);
  });

  test.each([
    ['morning', {}, '07:00', '11:00'],
    ['afternoon', { time_window: '12:00-19:00', hard_window: true }, '16:00', '20:00'],
  ])('a day that needs only the %s has no pause', async (_part, window, from, to) => {
    const shops = [shop('a', 5), ...others].map((each) => ({ ...each, ...window }));
    const result = await plan(street(shops, split()));
    const nodes = nodesOf(result);
    expect(pausesOf(result)).toEqual([]);
    expect(nodes[0].arrival_time_s).toBeGreaterThanOrEqual(clock(from));
    expect(nodes.at(-1).departure_time_s).toBeLessThanOrEqual(clock(to));
  });

  const LUNCH = { duration_s: 1800, time_window: '12:00-14:00', after_work_s: 21_600 };
  const job = (hours, fields?) => shop('job', 5, { service_duration_s: hours * 3600, ...fields });
  const withBreaks = (breaks, fields?) => ({
    employees: [rep(1, fields, { start_time: '08:00', hard_window: true })],
    extensions: { breaks },
  });

  test.each([
    ['a base', {}],
    ['no base', NO_BASE],
  ])('a 7-hour job from %s has its lunch inside it, unpaid', async (_base, fields) => {
    const result = await solve([job(7)], withBreaks([LUNCH], fields));
    const [{ breaks, service_start_time_s, departure_time_s }] = visitsOf(result, 'job');
    expect(breaks).toEqual([{ break_index: 0, start_time_s: clock('12:00'), duration_s: 1800 }]);
    expect(departure_time_s - service_start_time_s).toBeCloseTo(7.5 * 3600);
    expect(result.metrics.total_service_duration_s).toBeCloseTo(7 * 3600 + 300 * others.length);
  });

  test('one job may hold two breaks', async () => {
    const result = await solve(
      [job(8)],
      withBreaks([LUNCH, { duration_s: 900, time_window: '10:00-10:30' }]),
    );
    expect(visitsOf(result, 'job')[0].breaks.map((rest) => rest.start_time_s)).toEqual([36_000, 43_200]);
  });

  test('the hours must hold the job and its break', async () => {
    const result = await solve([job(7, open('Mo-Fr 09:00-16:15; We 09:00-16:30'))], withBreaks([LUNCH]));
    expect(timesOf(result, 'job')).toEqual([[2, clock('09:00'), clock('16:30')]]);
  });

  test('a break that fits between two nodes interrupts nothing', async () => {
    const result = await solve([job(3)], withBreaks([{ ...LUNCH, after_work_s: 0 }]));
    expect(visitsOf(result, 'job')[0].breaks).toBeUndefined();
  });

  test('a pause stands for the lunch that would fall in it', async () => {
    const breaks = [{ duration_s: 1800, time_window: '12:00-14:00' }];
    const result = await solve([long('a'), long('b')], split(undefined, { breaks }));
    expect(dropCodesOf(result)).toEqual([]);
    expect(result.metrics.total_break_duration_s).toBe(5 * 3600);
  });
});

test.each([
  ['08:00', '12:00'],
  ['12:00', '14:00'],
])('with time to spare, a day from %s does not begin with its lunch', async (start_time, lunch) => {
  const result = await plan(
    street([shop('job', 5, { service_duration_s: 25_200 })], {
      employees: [rep(1, {}, { start_time, max_finish_time: '20:30' })],
      extensions: { breaks: [{ duration_s: 1800, time_window: '12:00-14:00' }] },
    }),
  );
  expect(visitsOf(result, 'job')[0].breaks).toMatchObject([{ start_time_s: clock(lunch) }]);
});

test('a visit that the morning could hold only without its break is made after the pause', async () => {
  const result = await plan(
    street([shop('a', 20, { service_duration_s: 3600 })], {
      employees: [rep(1, { working_days: splitShift('08-11', '14-18') })],
      extensions: { breaks: [{ duration_s: 1800, time_window: '10:00-10:30' }] },
    }),
  );
  expect(timesOf(result, 'a')).toEqual([[0, clock('14:40'), clock('15:40')]]);
});

test('nobody sits out a pause merely to go home', async () => {
  const employees = [rep(1, { working_days: splitShift('07-11', '16-17') })];
  const result = await plan(street([shop('a', 30, { service_duration_s: 9000 })], { employees }));
  expect(dropCodesOf(result)).toEqual(['a: NO_ROOM_IN_SPLIT_SHIFT']);
});

test('the parts of a split shift may come in any order, and end by their length', async () => {
  const working_days = [
    { start_time: '16:00', max_duration_s: 7200, cost: 70 },
    { start_time: '07:00', max_duration_s: 10_800, cost: 50 },
  ];
  const { scenario } = await solveInStages(street([shop('a', 5)], { employees: [rep(1, { working_days })] }));
  expect(scenario.employees[0].shifts[0]).toMatchObject({
    pauses: [{ open: clock('10:00'), close: clock('16:00') }],
    finishS: clock('18:00'),
    cost: 70,
  });
});

test('a fixed visit outside the hours stays, and is flagged', async () => {
  const request = street([shop('a', 5, open('Tu 09:00-18:00'))]);
  expect(violationsOf(await priceRoutes(request, [earlierRoute(0, 1, ['a'])]))).toEqual(['a: OPENING_HOURS']);
});

test('a fixed visit in a pause keeps its time, and is flagged', async () => {
  const request = street([shop('a', 5)], {
    employees: [rep(1, { working_days: splitShift('07-11', '16-20') })],
  });
  const result = await priceRoutes(request, [
    earlierRoute(0, 1, [{ id: 'a', service_start_time_s: '12:00' }]),
  ]);
  expect(timesOf(result, 'a')).toEqual([[0, clock('12:00'), clock('12:30')]]);
  expect(violationsOf(result)).toEqual(['a: PAUSE']);
});

test('a long period repeats the weekly hours, and keeps the dates that differ', async () => {
  const weekly = { visit_count: 8, min_days_between_visits: 5, max_days_between_visits: 9 };
  const shops = shopsAlong(12, (index) => ({
    ...weekly,
    ...open(index % 2 ? 'Tu 10:00-13:00; Mar 16 off; Mar 17 15:00-18:00' : 'Th 14:00-18:00'),
  }));
  const stages = await solveInStages(street(shops, { options: { planning_days: 56 } }));
  expect(stages.problem.cycle.problem.dayCount).toBe(7);
  expectNoBrokenRule(stages);
  expect(daysOf(stages.report, 'shop-1')).toEqual([3, 10, 17, 24, 31, 38, 45, 52]);
  expect(daysOf(stages.report, 'shop-2')).toEqual([1, 8, 16, 22, 29, 36, 43, 50]);
});
