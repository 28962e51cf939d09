// Loads, reloads, parking and weekly hours: from a workbook, into the exports, and back.
import { expect, it } from 'vitest';
import { readUpload } from '../../src/sheets/index.ts';
import { exported } from '../exports/support.ts';
import { plan, visitsOf } from '../support/plan.ts';
import { copyOf, faultsOf, oneLocation, readWorkbook, remark, workbook } from './support.ts';

const SHEETS = {
  locations: [
    ['id', 'type', 'point.lat', 'point.lon', 'load.kg', 'extensions.load.m3', 'extensions.parking_s'],
    ['depot', 'base', 52.5, 13.4],
    ['a', undefined, 52.51, 13.41, 60, '0,25', '8 min'],
    ['b', undefined, 52.52, 13.41, 70.5],
  ],
  employees: [
    [
      'id',
      'start_at',
      'finish_at',
      'max_runs',
      'Capacity.kg',
      'extensions.capacity.m3',
      'reloads',
      'max_week_s',
    ],
    ['van', 'depot', 'depot', 2, 100, 1, 'yes', '20 h'],
  ],
  options: [
    ['date', 'planning_days', 'time_zone'],
    ['2027-03-01', 1, 1],
  ],
};

async function planned() {
  const { request, scenario } = await readWorkbook(SHEETS);
  return { request, scenario, result: await plan(request) };
}

it('reads a column for each name', async () => {
  const { request, warnings } = await readWorkbook(SHEETS);
  expect(request.locations.map(({ extensions }) => extensions)).toEqual([
    undefined,
    { load: { kg: 60, m3: 0.25 }, parking_s: 480 },
    { load: { kg: 70.5 } },
  ]);
  expect(request.employees[0].extensions).toEqual({
    capacity: { kg: 100, m3: 1 },
    reloads: true,
    max_week_s: 72_000,
  });
  expect(warnings).toEqual([]);
});

it('reads all the names from one cell of JSON', async () => {
  const { request } = await readWorkbook(oneLocation({ 'extensions.load': '{"kg": 5, "crates": 2}' }));
  expect(request.locations[0].extensions.load).toEqual({ kg: 5, crates: 2 });
});

it('names the cell of an amount that is no number', async () => {
  expect(await faultsOf(oneLocation({ 'load.kg': 'heavy' }))).toEqual([remark('locations!D2', 'a number')]);
});

it.each([
  ['locations', 'weight_kg', 'load.weight_kg'],
  ['locations', 'shipment_size.weight_kg', 'load.weight_kg'],
  ['employees', 'max_weight_kg', 'capacity.max_weight_kg'],
  ['employees', 'weekly_hours', 'extensions.max_week_s'],
])('answers %s!%s with %s', async (sheet, heading, meant) => {
  const [header, ...rows] = SHEETS[sheet];
  const widened = [[heading, ...header], ...rows.map((row) => [20, ...row])];
  const { warnings } = await readWorkbook({ ...SHEETS, [sheet]: widened });
  expect(warnings).toEqual([remark(`${sheet}!A1`, meant)]);
});

it('shows them in each export', async () => {
  const made = await planned();
  const [header, ...rows] = (await exported('csv', made))
    .toString()
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const filled = (name) =>
    rows
      .map((row) => row[header.indexOf(name)])
      .filter(Boolean)
      .sort();
  const week = String(Math.round(made.result.metrics.total_duration_s));
  expect(['parking_duration_s', 'load.kg', 'load.m3', 'run_load.kg', 'week_duration_s'].map(filled)).toEqual([
    ['480'],
    ['60', '70.5'],
    ['0.25'],
    ['60', '70.5'],
    [week, week],
  ]);
  const { features } = JSON.parse(await exported('geojson', made));
  expect(features.map(({ properties }) => properties)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ type: 'route', load: { kg: 70.5 } }),
      expect.objectContaining({ location_id: 'a', 'load.m3': 0.25, parking_duration_s: 480 }),
    ]),
  );
  const calendar = (await exported('ics', made)).toString().replaceAll('\r\n ', '');
  expect(calendar).toContain('parking\\, min: 8\\nLoad: 60 kg\\, 0.25 m3');
});

it('takes the exported routes back with no warning', async () => {
  const made = await planned();
  const { routes } = await copyOf(await exported('xlsx', made));
  expect(routes[0]).toContain('run_load.m3');
  const sheets = { ...SHEETS, initial_routes: routes, extensions: [['fixed'], [true]] };
  const again = await readUpload(await workbook(sheets), { language: 'en' });
  expect(again.warnings).toEqual([]);
  expect(visitsOf(await plan(again.request))).toEqual(visitsOf(made.result));
});
