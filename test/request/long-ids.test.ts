// Whole numbers beyond 2^53, as a database's 64-bit keys are.
import { expect, test } from 'vitest';
import { stringifyExactly } from '../../src/json.ts';
import { readTask } from '../../src/request/index.ts';
import { faultsOf, REP, refusalOf, SHOP, week } from './support.ts';

const LONG = 2n ** 53n + 1n;
const read = (changes) => readTask(Buffer.from(stringifyExactly(week(changes))), { language: 'en' });

test('neighbouring ids stay apart, and are found as numbers or as text', () => {
  const { request, scenario, warnings } = read({
    'locations[0].id': LONG,
    [`${SHOP}.id`]: LONG - 1n,
    [`${REP}.start_at`]: LONG,
    [`${REP}.finish_at`]: String(LONG),
  });
  expect(request.locations.map(({ id }) => id)).toEqual([LONG, LONG - 1n, 'shop-2']);
  expect(scenario.employees).toEqual(read({}).scenario.employees);
  expect(warnings).toEqual([]);
});

test('the other fields that name something keep every digit too', () => {
  const { request } = read({
    [`${SHOP}.ref`]: LONG,
    [`${SHOP}.required_tags`]: LONG,
    [`${SHOP}.shared_with_company_ids`]: [LONG],
    [`${REP}.imei`]: LONG,
  });
  expect(request.locations[1]).toMatchObject({
    ref: '9007199254740993',
    required_tags: ['9007199254740993'],
    shared_with_company_ids: [LONG],
  });
  expect(request.employees[0].imei).toBe(LONG);
});

test('a quantity is still held to its limit, and the fault names the id in full', () => {
  expect(refusalOf(() => read({ [`${SHOP}.id`]: LONG, [`${SHOP}.visit_count`]: LONG })).details).toEqual([
    { path: `${SHOP}.visit_count`, message: expect.stringMatching(/^Location 9007199254740993: .*at most/) },
  ]);
});

test('an id that has already lost digits is refused', () => {
  expect(faultsOf({ [`${SHOP}.id`]: 1e21 })).toEqual([
    { path: `${SHOP}.id`, message: expect.stringContaining('in plain digits') },
  ]);
});
