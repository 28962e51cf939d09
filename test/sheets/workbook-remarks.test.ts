import { describe, expect, it } from 'vitest';
import { faultsOf, oneLocation, readWorkbook, refusalOf, remark, SHEETS, withOptions } from './support.ts';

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
    [
      'an empty point',
      { locations: [SHEETS.locations[0], ['a', null, null, 'Shop']] },
      'locations!2:2',
      'point',
    ],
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
