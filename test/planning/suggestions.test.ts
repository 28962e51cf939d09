import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerQuestion, poseQuestion } from '../../src/planning/suggestions.ts';
import { suggestionsSchema } from '../../src/planning/suggestions-schema.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { travelWithoutRouter } from '../../src/travel/index.ts';
import { randomRequests } from '../solver/support/random-requests.ts';
import { dropCodesOf, priceOf, violationsOf, visitsOf } from '../solver/support/reading.ts';
import { earlierRoute, NO_BASE, pointAt, rep, shop, splitShift, street } from '../solver/support/street.ts';
import { plan, priceRoutes } from '../support/plan.ts';

function suggest(request, result, body, language = 'en') {
  const question = poseQuestion(acceptRequest(request, language).request, result, body, language);
  return answerQuestion(question, travelWithoutRouter(question.scenario, question.tables)).answer;
}

const withoutMatrices = (request) => ({
  ...request,
  extensions: { ...request.extensions, matrices: undefined },
});

/** Monday's route goes far, Wednesday's half way and Friday's hardly out of the door. */
const week = (rest = {}) =>
  withoutMatrices(
    street(
      [
        shop('far', 20, { allowed_days: [0] }),
        shop('half', 10, { allowed_days: [2] }),
        shop('near', 1, { allowed_days: [4] }),
      ],
      {
        employees: [rep(1, {}, { hard_window: true })],
        ...rest,
      },
    ),
  );

const newShop = (fields = {}) => ({ id: 'new', point: pointAt(19), service_duration_s: 1800, ...fields });
const daysOfEach = ({ suggestions }) => suggestions.map(({ visits }) => visits.map((visit) => visit.day));

async function expectTrueToItsWord(request, result, location, { added_cost, visits, initial_routes }) {
  const before = await priceRoutes(request, result.routes);
  const after = await priceRoutes(
    { ...request, locations: [...request.locations, location] },
    initial_routes,
  );
  const placesOf = (all) =>
    all
      .filter(({ id }) => id !== location.id)
      .map(({ id, visit_index, day, employee_id }) => `${id} ${visit_index} ${day} ${employee_id}`)
      .sort();
  expect(added_cost).toBeCloseTo(priceOf(after) - priceOf(before), 2);
  expect(violationsOf(after)).toEqual(violationsOf(before));
  expect(placesOf(visitsOf(after))).toEqual(placesOf(visitsOf(result)));
  expect(after.dropped_locations).toHaveLength(result.dropped_locations.length);
  expect(visitsOf(after, location.id)).toMatchObject(
    visits.map(({ visit_index, day, employee_id, service_start_time_s }) => ({
      visit_index,
      day,
      employee_id,
      service_start_time_s,
    })),
  );
}

describe('a new location', async () => {
  const request = week();
  const result = await plan(request);

  test('gets the cheapest days first', () => {
    const answer = suggest(request, result, { location: newShop() });
    expect(daysOfEach(answer)).toEqual([[0], [2], [4]]);
    expect(new Ajv().validate(suggestionsSchema, answer)).toBe(true);
  });

  test('is told where it stands in the amended routes', () => {
    const [{ visits, initial_routes }] = suggest(request, result, newShop()).suggestions;
    const [{ position, ...visit }] = visits;
    expect(visit).toMatchObject({ visit_index: 0, date: '2027-03-01', employee_id: 'rep-1', run_number: 1 });
    expect(initial_routes[0].route[position]).toMatchObject({
      node: { value: { id: 'new' } },
      arrival_time_s: visit.arrival_time_s,
    });
  });

  test('gets all its visits, within its gaps, even where dropping them is cheaper', async () => {
    const location = newShop({ visit_count: 2, min_days_between_visits: 3, penalty: { drop: 1 } });
    const answer = suggest(request, result, { location, count: 1 });
    expect(daysOfEach(answer)).toEqual([[0, 4]]);
    await expectTrueToItsWord(request, result, location, answer.suggestions[0]);
  });

  test.each([
    [{ required_tags: ['wine'] }, 'NO_EMPLOYEE_WITH_TAGS'],
    [{ service_duration_s: 8 * 3600, allowed_days: [0] }, 'NO_TIME_LEFT'],
    [{ visit_count: 6 }, 'NO_DAY_LEFT'],
  ])('with %o gets no suggestion, and the reason', (fields, code) => {
    const answer = suggest(request, result, newShop(fields));
    expect(answer.suggestions).toEqual([]);
    expect(dropCodesOf(answer)).toEqual([`new: ${code}`]);
  });

  test('gets its own warnings', () => {
    expect(suggest(request, result, newShop({ visit_cout: 2 })).warnings).toEqual([
      { path: 'location.visit_cout', message: expect.stringContaining('visit_count') },
    ]);
  });

  test.each([
    [[], 'location'],
    [{ location: 'new' }, 'location'],
    [{ location: newShop(), count: 11 }, 'count'],
    [newShop({ id: 'far' }), 'location.id'],
    [newShop({ time_window: 'noon' }), 'location.time_window'],
    [newShop({ type: 'base' }), 'location.type'],
  ])('%j is refused at %s', (body, path) => {
    expect(() => suggest(request, result, body)).toThrow(
      expect.objectContaining({
        kind: 'invalid',
        message: expect.stringContaining(`${path}: `),
        details: [expect.objectContaining({ path })],
      }),
    );
  });
});

test.each([
  ['a split shift', { employees: [rep(1, { working_days: splitShift('07-11', '16-20') })] }, [3, 3]],
  [
    'a lunch inside a visit',
    { extensions: { breaks: [{ duration_s: 1800, time_window: '12:00-13:00' }] } },
    [7],
  ],
  ['parking before its first node', { employees: [rep(1, NO_BASE)] }, [1]],
])('a day with %s is priced as it stands', async (_rule, parts, hours) => {
  const jobs = hours.map((length, index) =>
    shop(`job-${index}`, 5, { service_duration_s: length * 3600, extensions: { parking_s: 300 } }),
  );
  const request = withoutMatrices(street(jobs, { ...parts, options: { planning_days: 1 } }));
  const result = await plan(request);
  const location = newShop({ point: pointAt(4), service_duration_s: 600 });
  const { suggestions } = suggest(request, result, location);
  expect(suggestions).toHaveLength(1);
  await expectTrueToItsWord(request, result, location, suggestions[0]);
});

test('a day that the request fixed is left alone', async () => {
  const request = week({
    initial_routes: [earlierRoute(0, 1, [{ id: 'far', actual_departure_time_s: '11:00' }], { fixed: true })],
  });
  const result = await plan(request);
  const answer = suggest(request, result, { location: newShop(), count: 2 });
  expect(daysOfEach(answer)).toEqual([[2], [4]]);
  await expectTrueToItsWord(request, result, newShop(), answer.suggestions[0]);
});

test('a plan that was only priced, with options.fixed, can take another location', async () => {
  const { routes } = await plan(week());
  const request = week({ options: { fixed: true }, initial_routes: routes });
  expect(daysOfEach(suggest(request, await plan(request), newShop()))[0]).toEqual([0]);
});

test('a pinned visit that breaks a rule stays', async () => {
  const request = week({
    initial_routes: [earlierRoute(0, 1, [{ id: 'half', pins: { undroppable: true, fixed_day: true } }])],
  });
  const result = await plan(request);
  expect(result.solver_status).toBe('UNFEASIBLE');
  await expectTrueToItsWord(request, result, newShop(), suggest(request, result, newShop()).suggestions[0]);
});

test('a location that becomes the end of a day away moves the start of the next', async () => {
  const shops = [
    shop('out', 250, { allowed_days: [0], time_window: '09:00-14:00' }),
    shop('back', 250, { allowed_days: [1] }),
  ];
  const employees = [rep(1, { extensions: { nights_away: {} } }, { hard_window: true })];
  const request = withoutMatrices(street(shops, { employees }));
  const result = await plan(request);
  const location = newShop({ point: pointAt(260), allowed_days: [0], time_window: '15:00-18:00' });
  const [suggestion] = suggest(request, result, location).suggestions;
  await expectTrueToItsWord(request, result, location, suggestion);
  const locations = [...request.locations, location];
  const { routes } = await priceRoutes({ ...request, locations }, suggestion.initial_routes);
  expect(routes[1].starts_from.id).toBe('new');
});

test('an interval that lost a visit keeps the numbers of the others', async () => {
  const daily = shop('daily', 5, { extensions: { every_days: 1 } });
  const routes = [1, 2, 3, 4].map((day) =>
    earlierRoute(day, 1, [{ id: 'daily', pins: { visit_index: day } }]),
  );
  const request = withoutMatrices(
    street([daily], {
      options: { fixed: true },
      initial_routes: routes,
      initial_dropped_locations: [{ id: 'daily', visit_index: 0 }],
    }),
  );
  const result = await plan(request);
  expect(suggest(request, result, newShop()).suggestions).toHaveLength(3);
});

test('a task with its own matrices is told what to do instead', async () => {
  const request = street([shop('a', 1)]);
  const result = await plan(request);
  expect(() => suggest(request, result, newShop())).toThrow(
    /extensions\.matrices: .*lack the legs.*initial_routes/,
  );
  expect(() => suggest(request, result, newShop(), 'ru')).toThrow(/матрицы/);
});

test('under any mix of rules, each suggestion costs what it says, and no suggestion comes with a reason', () =>
  fc.assert(
    fc.asyncProperty(randomRequests.map(withoutMatrices), async (whole) => {
      const location = whole.locations.at(-1);
      const request = { ...whole, locations: whole.locations.slice(0, -1) };
      fc.pre(whole.locations.length > 3);
      const result = await plan(request, { iterations: 10 });
      const { suggestions, dropped_locations } = suggest(request, result, location);
      for (const suggestion of suggestions) await expectTrueToItsWord(request, result, location, suggestion);
      expect(dropped_locations.length > 0).toBe(suggestions.length === 0);
    }),
    { seed: 1, numRuns: 40 },
  ));
