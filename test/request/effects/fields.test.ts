// Every field of the request has a test of its effect, or is known to have none.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { requestSchema } from '../../../src/request/index.ts';
import { plan } from '../../support/plan.ts';
import { amend, fieldsOf } from '../support.ts';
import { concrete } from './cases.ts';
import { EARLIER_PLAN_EFFECTS } from './earlier-plan.ts';
import { EMPLOYEE_EFFECTS } from './employees.ts';
import { LOCATION_EFFECTS } from './locations.ts';
import { OPTION_EFFECTS } from './options.ts';

const EFFECTS = [...LOCATION_EFFECTS, ...EMPLOYEE_EFFECTS, ...OPTION_EFFECTS, ...EARLIER_PLAN_EFFECTS];

const INFORMATIONAL = [
  'locations[].description',
  'locations[].comments',
  'locations[].phone',
  'locations[].shared_with_company_ids',
  'employees[].ref',
  'employees[].phone',
  'employees[].imei',
  'employees[].working_days[].id',
  // Only a name: the cases of the fields that refer to it depend on it.
  'zones[].id',
  'zones[].geometry.type',
];

/** These act on the search or the service, not on a plan's price, and are tested with what they act on. */
const TESTED_ELSEWHERE = {
  'options.time_zone': 'exports/icalendar.test.ts',
  'options.avoid_tolls': 'travel/avoidance.test.ts',
  'options.quality': 'solver/steering.test.ts',
  'options.late_days_cost_increment': 'solver/steering.test.ts',
  'options.post_optimization': 'solver/steering.test.ts',
  'options.restart_on_drop': 'solver/steering.test.ts',
  'extensions.iterations': 'solver/steering.test.ts',
  'extensions.seed': 'solver/steering.test.ts',
  'extensions.searches': 'solver/steering.test.ts',
  'extensions.time_limit_s': 'http/life-cycle.test.ts',
  'extensions.now': 'replan/now.test.ts',
  'extensions.previous': 'replan/replan.test.ts',
  'extensions.geocoded': 'geocoding/placing.test.ts',
  'extensions.webhook_url': 'tasks/webhooks.test.ts',
};

test('every field of the schema is accounted for, and no other', () => {
  const accounted = [...EFFECTS.map(({ path }) => path), ...INFORMATIONAL, ...Object.keys(TESTED_ELSEWHERE)];
  expect(new Set(accounted)).toEqual(
    new Set(
      fieldsOf(requestSchema).map(([path]) => path.replace(/^(extensions\.(previous|geocoded))\b.*/, '$1')),
    ),
  );
});

test.each(Object.entries(TESTED_ELSEWHERE))('%s is in %s', (path, file) => {
  expect(readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8')).toContain(path.split('.')[1]);
});

test.each(EFFECTS.map((effect) => [effect.path, effect]))('%s takes effect', async (_, effect) => {
  const { path, at = path, value, request, read, expected, amount } = effect;
  const before = read(await plan(request, { iterations: 100 }));
  const after = read(await plan(amend(request, { [concrete(at)]: value }), { iterations: 100 }));
  expect(after).not.toEqual(before);
  if (amount === undefined) expect(after).toEqual(expected);
  else expect(after - before).toBeCloseTo(amount, 2);
});
