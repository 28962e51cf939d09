// Opening hours, a split shift and a break inside a visit: from a workbook, into the exports, and back.
import { expect, it } from 'vitest';
import { readUpload } from '../../src/sheets/index.ts';
import { exported } from '../exports/support.ts';
import { plan } from '../support/plan.ts';
import { copyOf, readWorkbook, workbook } from './support.ts';

const SHEETS = {
  locations: [
    ['id', 'point.lat', 'point.lon', 'service_duration_s', 'extensions.opening_hours'],
    ['lift', 52.51, 13.41, '4 h', 'Mo 07:00-11:30'],
    ['bar', 52.52, 13.41, '1 h', 'Mo-Sa 17:00-18:00'],
  ],
  employees: [['id'], ['fitter']],
  working_days: [
    ['employee_id', 'start_time', 'max_finish_time'],
    ['fitter', '07:00', '12:00'],
    ['fitter', '16:00', '20:00'],
  ],
  breaks: [
    ['duration_s', 'time_window'],
    ['30 min', '09:00-10:00'],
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

it('shows them in each export', async () => {
  const made = await planned();
  const [header, ...rows] = (await exported('csv', made))
    .toString()
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const columns = ['type', 'departure_time', 'open_time', 'close_time', 'breaks'];
  expect(rows.map((row) => columns.map((name) => row[header.indexOf(name)]))).toEqual([
    ['check-in', '11:30:00', '07:00:00', '11:30:00', '09:00–09:30'],
    ['pause', '16:00:00', '', '', ''],
    ['check-in', '18:00:00', '17:00:00', '18:00:00', ''],
  ]);
  const { features } = JSON.parse(await exported('geojson', made));
  expect(features.map(({ properties }) => properties)).toContainEqual(
    expect.objectContaining({ location_id: 'lift', close_time: '11:30:00', breaks: '09:00–09:30' }),
  );
  const calendar = (await exported('ics', made)).toString().replaceAll('\r\n ', '');
  expect(calendar).toContain('Open: 07:00–11:30\\nBreak: 09:00–09:30');
  expect(calendar).toContain('SUMMARY:Off duty');
});

it('takes the exported routes back with no warning', async () => {
  const made = await planned();
  const { routes } = await copyOf(await exported('xlsx', made));
  const sheets = { ...SHEETS, initial_routes: routes, extensions: [['fixed'], [true]] };
  const again = await readUpload(await workbook(sheets), { language: 'en' });
  const result = await plan(again.request);
  expect([...again.warnings, ...result.warnings]).toEqual([]);
  expect(result.routes).toEqual(made.result.routes);
});
