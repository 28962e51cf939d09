import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { copyOf, readWorkbook, SHEETS } from '../sheets/support.ts';
import { exported, makePlan } from './support.ts';

async function sheetsOf(bytes) {
  return Object.fromEntries((await readExcelFile(bytes)).map(({ sheet, data }) => [sheet, data]));
}

const records = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));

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

it.each(['=1+1', 'a & <b>\nc', 'constructor', '__proto__', '_x0041_', '"😀"'])(
  'keeps the title %j as text',
  async (title) => {
    const bytes = await exported('xlsx', makePlan({ title }));
    expect(records((await sheetsOf(bytes)).routes)[1].title).toBe(title);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  },
);

it('writes what XML cannot hold in the code that Excel has for it', async () => {
  const parts = unzipSync(await exported('xlsx', makePlan({ title: 'a\u0001b\ud800\r\n' })));
  expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('>a_x0001_b_xD800__x000D_\n<');
});

it("leaves the whole plan's sheets out of one employee's workbook", async () => {
  const sheets = await sheetsOf(await exported('xlsx', makePlan(), { employeeId: '2' }));
  expect(Object.keys(sheets)).toEqual(['routes', 'calendar', 'employee_totals', 'Route 2']);
  expect(sheets.calendar.map(([id]) => id)).toEqual(['location_id', 'night']);
});

it('goes back into a workbook as the earlier plan, with its runs, breaks and night times', async () => {
  const { routes, dropped } = await copyOf(await exported('xlsx'));
  const { request } = await readWorkbook({
    options: [SHEETS.options[0], ['2027-03-27', 2, 1]],
    locations: [
      ['id', 'lat', 'lon', 'type', 'visit_count'],
      ['depot', 1, 1, 'base'],
      ...['007', 'b', 'night', 'left'].map((id) => [id, 1, 1, null, 2]),
    ],
    employees: [['id', 'max_runs'], [1, 2], [2]],
    initial_routes: routes,
    initial_dropped_locations: dropped,
  });
  const outline = ({ day, employee_id, run_number, route }) => [
    `${day} ${employee_id} ${run_number}`,
    route.map(({ node, arrival_time_s, service_start_time_s, departure_time_s }) => {
      return [
        node.type,
        node.value.id,
        node.value.visit_index,
        arrival_time_s,
        service_start_time_s,
        departure_time_s,
      ];
    }),
  ];
  expect(request.initial_routes.map(outline)).toEqual(makePlan().result.routes.map(outline));
  expect(request.initial_dropped_locations).toEqual([{ id: 'left', visit_index: 0 }]);
});
