// What a step costs under each rule that once made it slow, told by counts of work and never by a clock.
import { beforeAll, expect, test } from 'vitest';
import { searchSlice } from '../../../solver/index.ts';
import { WHOLE_SEARCH } from '../../../solver/search/annealing/pace.ts';
import { Estimator } from '../../../solver/search/insertion/estimator.ts';
import { Measurer } from '../../../solver/state/measurer.ts';
import { Timetable } from '../../../solver/timing/timetable.ts';
import { compileRequest, UNHURRIED } from '../../support/plan.ts';
import { town } from '../support/town.ts';

const STEPS = 1000;
const LUNCH = { duration_s: 1800, time_window: '12:00-14:00', after_work_s: 21_600 };
const COFFEE = { duration_s: 900, time_window: '09:30-11:00' };
const everyOther = (fields) => (index) => (index % 2 ? fields : {});
const twoWindows = everyOther({
  time_windows: [{ time_window: '08:30-12:30' }, { time_window: '14:00-18:00' }],
});

function countCalls(methods, work) {
  const counts = {};
  const restorers = Object.entries(methods).map(([name, [owner, method]]) => {
    const original = owner.prototype[method];
    counts[name] = 0;
    owner.prototype[method] = function (...values) {
      counts[name]++;
      return original.apply(this, values);
    };
    return () => Object.assign(owner.prototype, { [method]: original });
  });
  try {
    work();
  } finally {
    for (const restore of restorers) restore();
  }
  return counts;
}

/** For each step in the second half of a search, with what a slice does besides its steps taken off. */
function workOfStep(request) {
  const { problem } = compileRequest(request);
  const search = (from, done, slice) => {
    const allowance = { ...WHOLE_SEARCH, by: 'iterations', done, slice, total: 2.2 * STEPS };
    return searchSlice(problem, { seed: 1, round: done, allowance, from, patience: Infinity }, UNHURRIED)
      .state;
  };
  const halfway = search({ plan: problem.start }, 0, STEPS);
  const methods = {
    timetables: [Timetable, 'plan'],
    pricings: [Measurer, 'measure'],
    offers: [Estimator, 'cheapest'],
  };
  const [idle, busy] = [0, STEPS].map((steps) => countCalls(methods, () => search(halfway, STEPS, steps)));
  return Object.fromEntries(Object.keys(methods).map((name) => [name, (busy[name] - idle[name]) / STEPS]));
}

let plain: Record<string, number>;
beforeAll(() => {
  // This option costs a step nothing, but keeps the search from sketching.
  plain = workOfStep(town({ options: { late_days_cost_increment: 0.001 } }));
});

test('a plain task leaves most of its steps to the sketch', () => {
  expect(workOfStep(town()).offers).toBeLessThan(plain.offers / 10);
});

test.each(
  Object.entries({
    'two windows': { shop: twoWindows },
    'two windows and two breaks': { shop: twoWindows, extensions: { breaks: [COFFEE, LUNCH] } },
    'shared addresses': {
      shop: (index) => ({ point: { lat: 52 + (index % 20) / 200, lon: 13 }, time_window: '09:00-16:00' }),
      options: { penalize_late_service: false },
    },
    'two runs': {
      shop: (index) => ({ load_types: [['food'], ['paint'], []][index % 3] }),
      employee: { max_runs: 2 },
      options: { incompatible_load_types: [['food', 'paint']] },
    },
    'a least length and lunch': { shift: { min_duration_s: 6 * 3600 }, extensions: { breaks: [LUNCH] } },
    'cheap early service': {
      shop: everyOther({ time_window: '14:00-17:00', penalty: { early: { fixed: 0, minute: 1 } } }),
    },
    'an expression': { employee: { cost: { route: '3000 + 50 * distance_km', run: '300 * duration_h' } } },
    "the page's rules": {
      extensions: { breaks: [LUNCH], balance: { employees: 20, days: 20 }, same_weekday: 1000 },
    },
    'a team that is too small': { shops: 160, shift: { hard_window: true } },
    'a year': { months: 13 },
  }),
)('with %s, a step seldom needs an exact timetable, and prices at most three times as much', (_, shape) => {
  const { timetables, pricings, offers } = workOfStep(town(shape));
  expect(timetables).toBeLessThan(1);
  expect(pricings).toBeLessThan(3 * plain.pricings);
  expect(offers).toBeLessThan(3 * plain.offers);
});
