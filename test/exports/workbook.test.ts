import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { readUpload, writeTemplate } from '../../src/sheets/index.ts';
import { openWorkbook } from '../../src/sheets/xlsx/read.ts';
import { workbook } from '../sheets/support.ts';
import { plan, visitsOf } from '../support/plan.ts';
import { exported, makePlan } from './support.ts';

async function sheetsOf(bytes) {
  return Object.fromEntries((await readExcelFile(bytes)).map(({ sheet, data }) => [sheet, data]));
}

const records = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));

/** Each sheet's values, as they would be after copying it to another workbook. */
async function copyOf(bytes) {
  const copy = {};
  for (const tab of await openWorkbook(bytes)) {
    copy[tab.name] = (await tab.read()).rows.map((cells) =>
      Array.from(
        { length: cells.at(-1).column },
        (_, index) => cells.find(({ column }) => column === index + 1)?.value,
      ),
    );
  }
  return copy;
}

it('has the routes, a calendar, the dropped visits and the totals', async () => {
  const made = makePlan();
  const { routes, calendar, dropped, totals, employee_totals } = await sheetsOf(await exported('xlsx', made));
  expect(records(routes)).toHaveLength(11);
  expect(records(routes)[1]).toMatchObject({
    date: new Date('2027-03-27'),
    employee_id: 1,
    location_id: '007',
    lat: -37.8,
  });
  expect(calendar).toEqual([
    ['location_id', 'title', 'visits', 'dropped', new Date('2027-03-27'), new Date('2027-03-28')],
    ['007', 'Shop', 2, 0, '1 11:30', '1 10:00'],
    ['b', null, 1, 0, '1 14:00', null],
    ['night', null, 1, 0, '2 28:00', null],
    ['left', null, 0, 1, null, null],
  ]);
  expect(records(dropped)).toMatchObject([
    { location_id: 'left', drop_reason: made.result.dropped_locations[0].drop_reason },
  ]);
  expect(Object.fromEntries(totals)).toMatchObject({
    solver_status: 'PARTIAL_SOLVED',
    ...made.result.metrics,
  });
  expect(records(employee_totals)).toMatchObject([
    { employee_id: 1, days: 2, visits: 3, service_hours: 1.5 },
    { employee_id: 2, days: 1, visits: 1, hours: 0.5 },
  ]);
});

it.each(['=1+1', 'a & <b>\nc', 'constructor', '__proto__', '_x0041_'])(
  'keeps the title %j as text',
  async (title) => {
    const bytes = await exported('xlsx', makePlan({ title }));
    expect(records((await sheetsOf(bytes)).routes)[1].title).toBe(title);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  },
);

it("leaves the whole plan's sheets out of one employee's workbook", async () => {
  const sheets = await sheetsOf(await exported('xlsx', makePlan(), { employeeId: '2' }));
  expect(Object.keys(sheets)).toEqual(['routes', 'calendar', 'employee_totals']);
  expect(sheets.calendar.map(([id]) => id)).toEqual(['location_id', 'night']);
});

it("plans the template with no warning, and takes the plan's sheets back as the earlier plan", async () => {
  const template = (await writeTemplate()).bytes;
  const { request, task } = await readUpload(template, { language: 'en' });
  const result = await plan(request);
  expect(result).toMatchObject({ solver_status: 'SOLVED', warnings: [] });

  const { routes, dropped } = await copyOf(await exported('xlsx', { task, result }));
  const sheets = { ...(await copyOf(template)), initial_routes: routes, initial_dropped_locations: dropped };
  const again = await readUpload(await workbook({ ...sheets, extensions: [['fixed'], [true]] }), {
    language: 'en',
  });
  expect(again.warnings.filter(({ path }) => path.startsWith('initial'))).toEqual([]);
  const priced = await plan(again.request);
  expect(visitsOf(priced)).toEqual(visitsOf(result));
  expect(priced.metrics.total_cost_with_penalty).toBeCloseTo(result.metrics.total_cost_with_penalty);
}, 60_000);
