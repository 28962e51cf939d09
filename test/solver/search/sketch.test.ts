// A sketch prices plans by its own short cuts, so here it is held to the solution's price and rules.
import { describe, expect, test } from 'vitest';
import { NONE } from '../../../solver/model/problem.ts';
import { Random } from '../../../solver/model/random.ts';
import { drawDistricts } from '../../../solver/search/sketch/districts.ts';
import { drawSketch } from '../../../solver/search/sketch/draw.ts';
import { Patterns } from '../../../solver/search/sketch/patterns.ts';
import { MOST_UNSEEN, unseenShare } from '../../../solver/search/sketch/sight.ts';
import { SketchStepper } from '../../../solver/search/sketch/stepper.ts';
import { Tracing } from '../../../solver/search/sketch/tracing.ts';
import { loadPlan } from '../../../solver/solution/loading.ts';
import { compileRequest, solveInStages } from '../../support/plan.ts';
import { town } from '../support/town.ts';

const every = (period, fields) => (index) => (index % period ? {} : fields);
/** So high that a search at any heat keeps clear of excess most of the time. */
const WEIGHTS = { load: 1e4, time: 100 };

async function solutionOf(request) {
  const { problem, searched } = await solveInStages(request, { iterations: 50 });
  return loadPlan(problem, searched.plan, { weights: { ...WEIGHTS } });
}

function oneWay(request) {
  const legs = (unit) =>
    request.locations.map((_, from) =>
      request.locations.map((_, to) =>
        from === to ? 0 : unit * (5 + ((7 * from + 3 * to + from * to) % 97) / 4),
      ),
    );
  return {
    ...request,
    extensions: { matrices: { driving: { distances_m: legs(400), durations_s: legs(50) } } },
  };
}

const SHAPES = {
  'gaps alone': town({ team: 3 }),
  'hard windows': town({
    team: 3,
    shift: { hard_window: true },
    shop: every(6, { time_window: '10:00-14:00', hard_window: true }),
  }),
  capacity: town({
    team: 3,
    shop: (index) => ({ shipment_size: { units: 1 + (index % 3) } }),
    employee: { capacity: { units: 16 } },
  }),
  'any number of visitors': town({ team: 3, options: { allow_multiple_visitors: true } }),
  'two visitors': town({ team: 3, shop: () => ({ max_distinct_visitors: 2 }) }),
  'denied days': town({ team: 3, shop: every(2, { denied_days: ['Monday', 'Thursday'] }) }),
  'cheap overtime': town({ team: 3, shift: { penalty: { late: { fixed: 1, minute: 1 } } } }),
  'one-way legs': oneWay(town({ team: 3 })),
  'a few shops that it cannot see': town({ team: 3, shop: every(10, { preferred_days: [1, 8] }) }),
};

describe.each(Object.entries(SHAPES))('with %s', (_, request) => {
  test('a sketch changes its price as the solution would, and breaks none of its rules', async () => {
    const solution = await solutionOf(request);
    const random = new Random(1, 0);
    const sketch = drawSketch(solution, [0, 1, 2]);
    const stepper = new SketchStepper(sketch, random);
    const tracing = new Tracing(sketch);
    const unseenCost = solution.cost - sketch.price;
    const prices = new Set();
    for (let step = 1; step <= 1500; step++) {
      if (stepper.propose(300 * random.fraction())) tracing.commit();
      else sketch.rollBack();
      if (step % 25 > 0 || !sketch.isValid) continue;
      tracing.trace();
      tracing.ink(solution);
      expect(solution.settle()).toBeLessThan(Infinity);
      solution.commit();
      expect(solution.isValid).toBe(true);
      expect(solution.incomplete.size).toBe(0);
      // The table of legs holds single precision.
      expect(solution.cost - sketch.price).toBeCloseTo(unseenCost, 1);
      prices.add(Math.round(sketch.price));
    }
    expect(prices.size).toBeGreaterThan(20);
  });

  test('a step that is rolled back leaves nothing behind', async () => {
    const sketch = drawSketch(await solutionOf(request), [0, 1, 2]);
    const stepper = new SketchStepper(sketch, new Random(2, 0));
    const stateOf = () => ({
      routes: [...sketch.routeOf],
      days: [...sketch.dayOf],
      visitsOf: [...sketch.visitsOf],
      hiredCount: sketch.hiredCount,
      tours: sketch.tours.map((tour) => tour && [tour.price, ...tour.visits.slice(1, tour.length + 1)]),
    });
    const before = stateOf();
    for (let step = 0; step < 500; step++) {
      stepper.propose(step * 10);
      sketch.rollBack();
    }
    expect(stateOf()).toEqual(before);
  });
});

test.each(
  Object.entries({
    breaks: { extensions: { breaks: [{ duration_s: 1800, time_window: '12:00-14:00' }] } },
    balance: { extensions: { balance: { employees: 20 } } },
    'one weekday for each shop': { extensions: { same_weekday: 1000 } },
    'a cost expression': { employee: { cost: { route: '3000 + 50 * distance_km' } } },
    'a quarter': { months: 3, shops: 30 },
  }),
)('a task with %s is not sketched', async (_, shape) => {
  expect(unseenShare(await solutionOf(town(shape)))).toBeGreaterThan(MOST_UNSEEN);
});

test('a large plan is cut into districts that hold each working employee once', async () => {
  const solution = await solutionOf(town({ shops: 1500, team: 30 }));
  const districts = drawDistricts(solution, new Random(1, 0));
  const working = [...solution.roster.workedDays.keys()].filter(
    (employee) => solution.roster.workedDays[employee],
  );
  expect(districts.length).toBeGreaterThan(1);
  expect(districts.flat().sort((a, b) => a - b)).toEqual(working);
});

describe('the patterns of three visits, 6 to 8 days apart, on working days but Fridays', () => {
  const shop = () => ({ visit_count: 3, denied_days: ['Friday'] });
  const { problem } = compileRequest(town({ shops: 1, shop }));
  const days = Array.from({ length: 28 }, (_, day) => day);
  const isWorked = days.map((day) => day % 7 < 5);
  const triples = days.flatMap((a) => days.flatMap((b) => days.map((c) => [a, b, c])));
  const lawful = triples.filter(
    ([a, b, c]) =>
      [a, b, c].every((day) => day % 7 < 4) && [b - a, c - b].every((gap) => gap >= 6 && gap <= 8),
  );
  const patterns = new Patterns(problem, 1, isWorked, NONE);
  const priceOn = (day) => 100 + ((day * 37) % 11);

  test('are those that a search of all days finds', () => {
    expect(triples.filter((triple) => patterns.holds(Int32Array.from(triple), 0))).toEqual(lawful);
  });

  test('give the cheapest days around a visit that stays, or none over the ceiling', () => {
    const around = (ceiling) => patterns.cheapest(Int32Array.of(NONE, 9, NONE), 0, 2, { priceOn }, ceiling);
    const least = Math.min(...lawful.filter(([, b]) => b === 9).map(([a, , c]) => priceOn(a) + priceOn(c)));
    expect(around(Infinity)).toBe(least);
    expect(priceOn(patterns.chosen[0]) + priceOn(patterns.chosen[2])).toBe(least);
    expect(around(least)).toBe(Infinity);
  });
});
