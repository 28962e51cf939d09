// A client that is generated from the vendor's reference sends every default, and empty lists for nothing.
import { expect, test } from 'vitest';
import { acceptRequest, requestSchema } from '../../src/request/index.ts';
import { plan, visitsOf } from '../support/plan.ts';
import { concrete } from './effects/cases.ts';
import { EARLIER_PLAN_EFFECTS } from './effects/earlier-plan.ts';
import { EMPLOYEE_EFFECTS } from './effects/employees.ts';
import { LOCATION_EFFECTS } from './effects/locations.ts';
import { OPTION_EFFECTS } from './effects/options.ts';
import { accept, amend, SHIFT, SHOP, week } from './support.ts';

/** Fills in the vendor's defaults and empty lists, in each object that is there. */
function speltOut(value, schema) {
  if (typeof value !== 'object' || value === null) return value;
  const type = Array.isArray(value) ? 'array' : 'object';
  const { items, properties } = schema.anyOf?.find((branch) => branch.type === type) ?? schema;
  if (items && Array.isArray(value)) return value.map((entry) => speltOut(entry, items));
  if (!properties) return value;
  const unset = (field) => (field.type === 'array' && !field.minItems ? [] : field.default);
  const fields = Object.entries(properties).map(([key, field]) => [
    key,
    key in value ? speltOut(value[key], field) : unset(field),
  ]);
  return Object.fromEntries(fields);
}

test('whichever field is set, the defaults beside it are no fault', () => {
  const effects = [...LOCATION_EFFECTS, ...EMPLOYEE_EFFECTS, ...OPTION_EFFECTS, ...EARLIER_PLAN_EFFECTS];
  const refusals = effects.flatMap(({ path, at = path, value, request }) => {
    const given = amend(request, { [concrete(at)]: value });
    try {
      acceptRequest({ ...speltOut(given, requestSchema), extensions: given.extensions }, 'en');
      return [];
    } catch (error) {
      return `${path}: ${error.message}`;
    }
  });
  expect(refusals).toEqual([]);
});

test.each([
  ['visits', [{}, {}, {}]],
  ['mandatory_days', [0, 2, 4]],
])('a visit_count of 1 gives way to a longer %s, with a warning', async (field, list) => {
  const result = await plan(week({ [`${SHOP}.visit_count`]: 1, [`${SHOP}.${field}`]: list }));
  expect(visitsOf(result).filter(({ id }) => id === 'shop-1')).toHaveLength(3);
  expect(result.warnings).toContainEqual({
    path: `${SHOP}.visit_count`,
    message: expect.stringContaining(`\`${field}\` calls for 3 visits`),
  });
});

test("a hard limit on a day's length holds beside the default of the soft one", () => {
  const hard = { [`${SHIFT}.hard_max_duration_s`]: 28_800 };
  expect(accept({ ...hard, [`${SHIFT}.max_duration_s`]: 172_800 }).scenario).toEqual(accept(hard).scenario);
});

test.each([{}, { type: 'Polygon' }, { coordinates: null }, { coordinates: [] }, { coordinates: [[]] }])(
  'a zone with the geometry %j holds nothing, with a warning',
  async (geometry) => {
    const zones = [{ id: 'north', geometry }];
    const result = await plan(week({ zones, 'employees[0].forbidden_zones': ['north'] }));
    expect(visitsOf(result)).toHaveLength(2);
    expect(result.warnings).toEqual([
      { path: 'zones[0].geometry', message: expect.stringContaining('no coordinates') },
    ]);
  },
);
