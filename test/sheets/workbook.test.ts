import { describe, expect, it } from 'vitest';
import { writeTemplate } from '../../src/exports/index.ts';
import { readUpload } from '../../src/sheets/index.ts';
import { faultsOf, oneLocation, PERIOD, readWorkbook, remark, SHEETS, withOptions } from './support.ts';

const time = (hours) => ({ value: hours / 24, format: '[h]:mm' });
const date = (text) => ({ value: new Date(text), format: 'dd/mm/yyyy' });

it('offers a template that is read with no warning', async () => {
  const { request, warnings, format } = await readUpload((await writeTemplate()).bytes, { language: 'en' });
  expect({ format, warnings }).toEqual({ format: 'xlsx', warnings: [] });
  expect(request.employees[0].working_days).toHaveLength(2);
  expect(request.locations.at(-1).visits).toHaveLength(2);
  expect(request.extensions.breaks).toHaveLength(1);
});

describe('the columns of a location', () => {
  it.each([
    [{ 'penalty.visit_count.per_visit': 500 }, { penalty: { visit_count: { per_visit: 500 } } }],
    [
      {
        'time_windows.10.time_window': '14-16',
        'time_windows.0.time_window': null,
        'time_windows.2.time_window': '09-11',
      },
      { time_windows: [{ time_window: '09-11' }, { time_window: '14-16' }] },
    ],
    [
      { time_windows: '9 am - 11 am; 14:00-16:00' },
      { time_windows: [{ time_window: '09:00-11:00' }, { time_window: '14:00-16:00' }] },
    ],
    [
      { allowed_days: 'пн; 3, 05.03.2027\nSat-Sun' },
      { allowed_days: ['Monday', 3, '2027-03-05', 'Saturday', 'Sunday'] },
    ],
    [
      { denied_days: date('2027-03-02'), last_visit_date: date('2027-02-20') },
      { denied_days: ['2027-03-02'], last_visit_date: '2027-02-20' },
    ],
    [{ required_tags: 'a{1,2}, [xy], 7' }, { required_tags: ['a{1,2}', '[xy]', '7'] }],
    [{ required_tags: '["one, two"]' }, { required_tags: ['one, two'] }],
    [
      { 'optional_tags.0.tag': 'vip', 'optional_tags.0.value': '2,5' },
      { optional_tags: [{ tag: 'vip', value: 2.5 }] },
    ],
    [
      { service_duration_s: time(0.75), hard_window: 'ИСТИНА' },
      { service_duration_s: 2700, hard_window: true },
    ],
    [
      { ref: { value: 42, format: '00000' }, phone: 4930123456 },
      { ref: '00042', phone: '4930123456' },
    ],
    [
      { Visits: 2, Name: 'Alias', title: 'Exact' },
      { visit_count: 2, title: 'Exact' },
    ],
  ])('reads %j', async (columns, expected) => {
    expect((await readWorkbook(oneLocation(columns))).request.locations[0]).toMatchObject(expected);
  });

  it.each(['52.512, 13.4', '52.512 13.4', '52,512; 13,4'])(
    'reads the point %s from one cell',
    async (text) => {
      const { request } = await readWorkbook({
        locations: [
          ['id', 'Coordinates'],
          [1, text],
        ],
      });
      expect(request.locations).toEqual([{ id: 1, point: { lat: 52.512, lon: 13.4 } }]);
    },
  );
});

describe('working days', () => {
  const startsOf = async (sheets) =>
    (await readWorkbook(sheets)).request.employees.map((employee) =>
      employee.working_days.map((day) => day.start_time),
    );

  it('hold for the employees that a row names, and else for everyone', async () => {
    const working_days = [
      ['employee_id', 'day', 'start_time'],
      [null, null, time(9)],
      ['rep-2', 'sat', time(10.5)],
    ];
    expect(await startsOf({ working_days })).toEqual([['09:00:00'], ['09:00:00', '10:30:00']]);
  });

  it('hold for the employees that list their ids', async () => {
    const employees = [
      ['id', 'working_days'],
      [1, 'early'],
      [2, 'late, weekend'],
    ];
    const working_days = [
      ['id', 'day', 'start_time'],
      ['early', null, '07:00'],
      ['late', null, '12:00'],
      ['weekend', 'sat', 0.375],
    ];
    expect(await startsOf({ employees, working_days })).toEqual([['07:00'], ['12:00', '09:00:00']]);
  });

  it("hold for the employee whose id is the row's own", async () => {
    const working_days = [
      ['id', 'start_time'],
      ['rep-2', '10:00'],
      ['rep-1', '08:00'],
    ];
    expect(await startsOf({ working_days })).toEqual([['08:00'], ['10:00']]);
  });

  it("run past midnight in Excel's own times", async () => {
    const { scenario } = await readWorkbook({ working_days: [SHEETS.working_days[0], [time(22), time(30)]] });
    expect(scenario.employees[0].shifts[0].finishS).toBe(30 * 3600);
  });
});

describe('visits', () => {
  const titlesOf = async (sheets) =>
    (await readWorkbook(sheets)).request.locations.map((location) =>
      location.visits?.map(({ title }) => title),
    );

  it('belong to the locations that a row names', async () => {
    const visits = [
      ['location_id', 'title'],
      ['a, b', 'Audit'],
      ['b', 'Order'],
    ];
    expect(await titlesOf({ visits })).toEqual([['Audit'], ['Audit', 'Order']]);
  });

  it('are made in the order that a location lists them', async () => {
    const visits = [
      ['id', 'title'],
      [1, 'Audit'],
      [2, 'Order'],
    ];
    expect(await titlesOf({ ...oneLocation({ visits: '2, 1, 2' }), visits })).toEqual([
      ['Order', 'Audit', 'Order'],
    ]);
  });
});

describe('options', () => {
  it('hold the extensions too', async () => {
    const { request } = await readWorkbook(
      withOptions({
        incompatible_load_types: 'food, paint; glass, stone',
        'extensions.seed': 7,
        time_limit_s: 5,
        even_spread: true,
        same_weekday: 300,
        'balance.days': 10,
        'stability.employee': 50,
        'breaks.0.duration_s': 1800,
        'breaks.0.time_window': '12:00-14:00',
      }),
    );
    expect(request.options.incompatible_load_types).toEqual([
      ['food', 'paint'],
      ['glass', 'stone'],
    ]);
    expect(request.extensions).toEqual({
      seed: 7,
      time_limit_s: 5,
      even_spread: true,
      same_weekday: 300,
      balance: { days: 10 },
      stability: { employee: 50 },
      breaks: [{ duration_s: 1800, time_window: '12:00-14:00' }],
    });
  });

  it.each([
    [{ value: new Date('2027-03-10T09:30Z'), format: 'dd/mm/yyyy hh:mm' }, /^2027-03-10T09:30/],
    ['2027-03-10 09:30', /^2027-03-10T09:30/],
    ['10.03.2027 9:30', /^2027-03-10T09:30/],
    ['10 March 2027', /^2027-03-10$/],
  ])('take %j for `now`', async (now, moment) => {
    expect((await readWorkbook(withOptions({ now }))).request.extensions.now).toMatch(moment);
  });

  it('may run down the sheet, between labels and notes', async () => {
    const options = (days) => [
      ['Label', 'Name', 'Value'],
      ['First day', 'date', date('2027-03-01'), 'A Monday'],
      ['Days', 'planning_days', days],
      ['Zone', 'time_zone', 1],
    ];
    expect((await readWorkbook({ options: options(7) })).request.options).toEqual({
      date: '2027-03-01',
      planning_days: 7,
      time_zone: 1,
    });
    expect(await faultsOf({ options: options(0) })).toEqual([
      remark('options!C3', 'row 3, column C (planning_days)'),
    ]);
  });
});

it('reads zones, and breaks from a sheet of their own', async () => {
  const coordinates = [
    [
      [13, 52],
      [14, 52],
      [14, 53],
      [13, 52],
    ],
  ];
  const { request } = await readWorkbook({
    zones: [
      ['id', 'geometry.coordinates'],
      ['north', JSON.stringify(coordinates)],
    ],
    breaks: [
      ['duration_s', 'time_window', 'employees'],
      [time(0.5), '12-14', 'rep-2'],
    ],
  });
  expect(request.zones).toEqual([{ id: 'north', geometry: { coordinates } }]);
  expect(request.extensions.breaks).toEqual([
    { duration_s: 1800, time_window: '12-14', employees: ['rep-2'] },
  ]);
});

it('takes a lone list of customers on any sheet, with settings for the rest', async () => {
  const none = Object.fromEntries(Object.keys(SHEETS).map((name) => [name, undefined]));
  const { request, warnings } = await readWorkbook(
    { ...none, Notes: [['March']], Sheet2: SHEETS.locations },
    { table: { ...PERIOD, visit_minutes: '20' } },
  );
  expect(request.locations).toHaveLength(2);
  expect(warnings).toEqual([remark('Notes', 'is not read')]);
});
