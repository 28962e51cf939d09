import { describe, expect, it } from 'vitest';
import { readUpload, writeTemplate } from '../../src/sheets/index.ts';
import { oneLocation, PERIOD, readWorkbook, refusalOf, remark, SHEETS } from './support.ts';

const time = (hours) => ({ value: hours / 24, format: '[h]:mm' });
const date = (text) => ({ value: new Date(text), format: 'dd/mm/yyyy' });
const withOptions = (columns) => ({
  options: [
    [...SHEETS.options[0], ...Object.keys(columns)],
    [...SHEETS.options[1], ...Object.values(columns)],
  ],
});
const faultsOf = async (sheets, options) => (await refusalOf(readWorkbook(sheets, options))).details;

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
    const { task } = await readWorkbook({ working_days: [SHEETS.working_days[0], [time(22), time(30)]] });
    expect(task.employees[0].shifts[0].finishS).toBe(30 * 3600);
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
    { table: PERIOD },
  );
  expect(request.locations).toHaveLength(2);
  expect(warnings).toEqual([remark('Notes', 'is not read')]);
});

describe('a fault', () => {
  it('names the sheet, row and column, in either language', async () => {
    const locations = [
      ['Our shops'],
      [],
      ['id', 'Latitude', 'Longitude'],
      ['a', 52.5, 13.4],
      [],
      ['b', 152.5, 13.4],
    ];
    const error = await refusalOf(readWorkbook({ locations }));
    expect(error.details).toEqual([
      remark('locations!B6', 'Sheet "locations", row 6, column B (Latitude): '),
    ]);
    expect(error.message).toContain('row 6, column B');
    expect(await faultsOf({ locations }, { language: 'ru' })).toEqual([
      remark('locations!B6', 'Лист "locations", строка 6, столбец B (Latitude): '),
    ]);
  });

  it.each([
    [
      'an empty required cell',
      { locations: [SHEETS.locations[0], ['a', 52.5]] },
      'locations!C2',
      'point.lon',
    ],
    ['an empty point', { locations: [SHEETS.locations[0], ['Total']] }, 'locations!2:2', 'point'],
    ['a repeated id', { locations: [...SHEETS.locations, ['a', 52, 13]] }, 'locations!A4', 'row 2'],
    ['an item of a list', oneLocation({ allowed_days: 'mon, someday' }), 'locations!D2', 'someday'],
    [
      'a list that closed up',
      oneLocation({ 'time_windows.0.time_window': null, 'time_windows.1.time_window': 'noon' }),
      'locations!E2',
      'noon',
    ],
    ["a formula's error", oneLocation({ title: '#REF!' }), 'locations!D2', 'formula'],
    [
      'two forms of one field',
      oneLocation({ 'penalty.drop': 1, 'penalty.drop.all': 2 }),
      'locations!E2',
      'penalty.drop',
    ],
    ['a repeated column', oneLocation({ title: 'a', 'title ': 'b' }), 'locations!E1', 'same field'],
    [
      'a base that is not there',
      {
        employees: [
          ['id', 'start_at'],
          [1, 'depot'],
        ],
      },
      'employees!B2',
      'depot',
    ],
    ['a time with a point', { working_days: [['start_time'], [9.3]] }, 'working_days!A2', '09:30'],
    [
      'an unknown employee',
      {
        working_days: [
          ['employee_id', 'start_time'],
          ['rep-9', '09:00'],
        ],
      },
      'working_days!A2',
      'rep-9',
    ],
    [
      'a bad visit',
      {
        visits: [
          ['location_id', 'drop'],
          ['b', 'much'],
        ],
      },
      'visits!B2',
      'much',
    ],
    [
      'a bad break',
      {
        breaks: [
          ['duration_s', 'time_window'],
          [600, 'noon'],
        ],
      },
      'breaks!B2',
      'noon',
    ],
    ['a misspelt option', withOptions({ qualty: 'low' }), 'options!D1', 'quality'],
    ['a bad extension', withOptions({ 'balance.days': -1 }), 'options!D2', '-1'],
    ['a second row of options', { options: [...SHEETS.options, ['2027-04-01']] }, 'options!3:3', 'second'],
    ['options with no values', { options: [SHEETS.options[0]] }, 'options', 'date'],
    ['a sheet with no header', { employees: [['rep-1'], ['rep-2']] }, 'employees', 'column names'],
    [
      'a route with no day',
      {
        initial_routes: [
          ['date', 'location_id'],
          [null, 'a'],
        ],
      },
      'initial_routes!A2',
      'date',
    ],
    [
      'a route of an unknown employee',
      {
        initial_routes: [
          ['day', 'employee_id', 'location_id'],
          [0, 'rep-9', 'a'],
        ],
      },
      'initial_routes!B2',
      'rep-9',
    ],
  ])('is placed for %s', async (_, sheets, path, text) => {
    expect(await faultsOf(sheets)).toContainEqual(remark(path, text));
  });

  it('in a row that the whole team shares is told once', async () => {
    expect(await faultsOf({ working_days: [['start_time'], ['dawn']] })).toEqual([
      remark('working_days!A2', 'dawn'),
    ]);
  });
});

describe('a warning', () => {
  it.each([
    ['an unknown column', oneLocation({ visit_cout: 4 }), 'locations!D1', 'visit_count'],
    ['a column with no name', oneLocation({ '': 4 }), 'locations!D2', 'no name'],
    ['a misspelt sheet', { visit: [['title']] }, 'visit', 'visits'],
    ['a visit of no location', { visits: [['title'], ['Audit']] }, 'visits!2:2', 'location_id'],
    ["the request's own checks", oneLocation({ time_window: '9.00-18.00' }), 'locations!D2', '09:00-18:00'],
    [
      'a route before the period',
      {
        initial_routes: [
          ['date', 'employee_id', 'location_id'],
          ['2027-02-26', 'rep-1', 'a'],
        ],
      },
      'initial_routes!A2',
      'outside',
    ],
  ])('is placed for %s', async (_, sheets, path, text) => {
    expect((await readWorkbook(sheets)).warnings).toContainEqual(remark(path, text));
  });

  it('that comes later, as with a plan, can be placed too', async () => {
    const { locate } = await readWorkbook();
    const warnings = [
      { path: 'locations[1].point', message: 'Off the map.' },
      { path: '', message: 'General.' },
    ];
    expect(locate(warnings)).toEqual([remark('locations!B3', 'Off the map.'), warnings[1]]);
  });
});
