// Nights away: from a workbook, into the exports, and back.
import { expect, it } from 'vitest';
import { readUpload } from '../../src/sheets/index.ts';
import { exported } from '../exports/support.ts';
import { plan, visitsOf } from '../support/plan.ts';
import { copyOf, readWorkbook, workbook } from './support.ts';

const SHEETS = {
  locations: [
    ['id', 'type', 'point.lat', 'point.lon', 'allowed_days'],
    ['home', 'base', 48, 10],
    ['out', undefined, 48, 13, 'Monday'],
    ['back', undefined, 48.1, 13, 'Tuesday'],
  ],
  employees: [
    ['id', 'start_at', 'finish_at', 'nights_away.most_in_a_row', 'extensions.nights_away.cost'],
    ['rep', 'home', 'home', 2, 95.5],
  ],
  options: [
    ['date', 'planning_days', 'time_zone'],
    ['2027-03-01', 2, 1],
  ],
};

const { request, scenario } = await readWorkbook(SHEETS);
const made = { request, scenario, result: await plan(request) };

it('reads the limit and the price', () => {
  expect(request.employees[0].extensions).toEqual({ nights_away: { most_in_a_row: 2, cost: 95.5 } });
});

it('marks both days in the table', async () => {
  const [header, ...rows] = (await exported('csv', made)).toString().trim().split('\r\n');
  const columns = ['location_id', 'starts_from', 'ends_away'].map((name) => header.split(',').indexOf(name));
  expect(rows.map((row) => columns.map((column) => row.split(',')[column]).join())).toEqual([
    'home,,',
    'out,,true',
    'back,out,',
    'home,,',
  ]);
});

it("draws the second day's line from the night's place", async () => {
  const { features } = JSON.parse(await exported('geojson', made));
  const [out, back] = features.filter(({ properties }) => properties.type === 'route');
  expect([out.properties.ends_away, back.properties.starts_from]).toEqual([true, 'out']);
  expect(back.geometry.coordinates[0]).toEqual([13, 48]);
});

it('tells the calendar of the night', async () => {
  expect(String(await exported('html', made))).toMatch(
    /Night away after this visit.+Sets out from the night at/s,
  );

  const calendar = (await exported('ics', made)).toString().replaceAll('\r\n ', '');
  expect(calendar).toMatch(/Night away after this visit.*Sets out from the night at: out/s);
});

it('takes the exported routes back with their night', async () => {
  const { routes } = await copyOf(await exported('xlsx', made));
  const sheets = { ...SHEETS, initial_routes: routes, extensions: [['fixed'], [true]] };
  const again = await readUpload(await workbook(sheets), { language: 'en' });
  expect(again.warnings).toEqual([]);
  expect(visitsOf(await plan(again.request))).toEqual(visitsOf(made.result));
});
