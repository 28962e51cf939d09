import { expect, it } from 'vitest';
import { requestSchema } from '../../src/request/index.ts';
import * as columns from '../../src/sheets/vocabularies.ts';

function namesUnder(schema, prefix = '') {
  if (schema.anyOf) return schema.anyOf.flatMap((branch) => namesUnder(branch, prefix));
  if (schema.items) return namesUnder(schema.items, `${prefix}.1`);
  if (!schema.properties) return [prefix.slice(1)];
  return Object.entries(schema.properties).flatMap(([key, field]) => namesUnder(field, `${prefix}.${key}`));
}

const { locations, employees, options, extensions, zones } = requestSchema.properties;

it.each([
  ['locations', columns.locationColumns(true), locations.items],
  ['visits', columns.visitColumns(), locations.items.properties.visits.items],
  ['employees', columns.employeeColumns(false), employees.items],
  ['working_days', columns.workingDayColumns(), employees.items.properties.working_days.items],
  ['options', columns.optionColumns(), { properties: { options, extensions } }],
  ['breaks', columns.breakColumns(), extensions.properties.breaks.items],
  ['zones', columns.zoneColumns(), zones.items],
])('gives every field of the schema a column of its own on %s', (_, vocabulary, schema) => {
  const names = namesUnder(schema);
  expect(names.length).toBeGreaterThan(2);
  expect(names.map((name) => vocabulary.match(name)?.path.join('.'))).toEqual(names);
});
