// Each file stands for a kind of list that people keep, and is planned for four weeks with two employees.
import { describe, expect, it } from 'vitest';
import { daysOf, visitsOf } from '../../solver/support/reading.ts';
import { plan } from '../../support/plan.ts';
import { remark } from '../support.ts';
import { check, fileIn, listWith } from './support.ts';

const read = (file, table = {}) => check(fileIn('kinds', file), { employees: '2', ...table });
const planOf = async (file) => plan((await read(file)).request, { iterations: 2000 });
const gapsOf = (days) => days.slice(1).map((day, index) => day - days[index]);

describe('the plan', () => {
  it("of a manager's list keeps its names, rhythm, days, hours, minutes and reps", async () => {
    const { request, warnings } = await read('manager.csv');
    expect(warnings.map(({ path }) => path)).toEqual(['columns']);
    expect(request.locations[1]).toEqual({
      id: 'A-2',
      title: 'Birch Kiosk',
      point: { lat: 52.53, lon: 13.41 },
      service_duration_s: 2700,
      allowed_days: ['Thursday'],
      extensions: { every_days: 14, employees: ['rep-2'], opening_hours: '10:00-12:00' },
    });
    const result = await planOf('manager.csv');
    expect(daysOf(result, 'A-1')).toEqual([2, 9, 16, 23]);
    expect(gapsOf(daysOf(result, 'A-2'))).toEqual([14]);
    for (const visit of visitsOf(result, 'A-1')) {
      expect(visit).toMatchObject({ employee_id: 'rep-1' });
      expect(visit.service_start_time_s).toBeGreaterThanOrEqual(14 * 3600);
    }
  });

  it.each(['bunching.csv', 'frequency-words.csv'])('of %s has a visit each week', async (file) => {
    const result = await planOf(file);
    expect(gapsOf(daysOf(result, 'a'))).toEqual([7, 7, 7]);
    expect(daysOf(result, 'b')).toEqual([]);
  });

  it.each(['2', ''])('of neighbours with no base is one day, for a team of "%s"', async (employees) => {
    const { request } = await read('no-base.csv', { employees });
    expect((await plan(request)).routes).toHaveLength(1);
  });

  it('visits on every weekday that a row names, and five times where it says so', async () => {
    const names = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
    const sets = Array.from({ length: 31 }, (_, set) =>
      [0, 1, 2, 3, 4].filter((day) => (set + 1) & (1 << day)),
    );
    const Frequency = [...sets.map((days) => days.map((day) => names[day]).join('/')), '5x per week'];
    const { request } = await check(listWith({ Frequency }), {
      employees: '2',
      planning_days: '14',
      visit_minutes: '5',
    });
    const result = await plan(request, { iterations: 200 });
    expect(request.locations.map(({ id }) => daysOf(result, id))).toEqual(
      [...sets, sets[30]].map((days) => [...days, ...days.map((day) => day + 7)]),
    );
  });

  it('visits in the weeks that a row names', async () => {
    const { request } = await check(
      listWith({ Week: ['1, 3', '2/4', '4'], Day: ['Mon/Thu', 'Tue', 'Fri'] }),
      { employees: '1' },
    );
    const result = await plan(request, { iterations: 200 });
    expect(request.locations.map(({ id }) => daysOf(result, id))).toEqual([[0, 3, 14, 17], [8, 22], [25]]);
  });

  it('drops a shop that closes before the shift, and says why', async () => {
    const { routes, dropped_locations } = await planOf('closed-before-shift.csv');
    expect(routes).toEqual([]);
    expect(dropped_locations).toMatchObject([{ id: 'a', drop_reason: expect.stringMatching(/open/i) }]);
  });
});

it.each([
  ['rows-above-header.csv', ['n1', 'n2', 's1']],
  ['stray-quote.csv', [1, 2, 3]],
  ['totals.csv', ['a']],
  ['hidden-sheet.xlsx', ['a', 'b']],
  ['tab-per-rep.xlsx', ['a', 'b']],
  ['filtered.xlsx', ['a', 'b', 'c']],
  ['type-column.csv', ['a']],
])('%s has the customers %j', async (file, ids) => {
  expect((await read(file)).request.locations.map(({ id }) => id)).toEqual(ids);
});

it.each([
  ['frequency-words.csv', '3:3', 'no visit'],
  ['stray-quote.csv', '2:2', 'quotation mark'],
  ['totals.csv', '3:3', 'a total'],
  ['hidden-sheet.xlsx', '2026', 'hidden'],
  ['tab-per-rep.xlsx', 'sheets', '"North", "South" are read as one list'],
  ['filtered.xlsx', 'Customers!3:3', 'planned too: 1'],
  ['type-column.csv', 'E1', '"Pharmacy" do not fit type'],
  ['priority.csv', 'H1', '"Priority=class"'],
  ['duration-30.csv', 'E1', 'a visit takes 30 s'],
  ['bunching.csv', 'visit_minutes', 'take 30 minutes'],
  ['weekday-numbers.csv', 'E1', 'are not weekdays'],
])('%s gets a word at %s', async (file, path, text) => {
  expect((await read(file)).warnings).toContainEqual(remark(path, text));
});

const AFTERNOON = [{ extensions: { opening_hours: '14:00-17:00' } }];

it.each([
  ['two-row-header.xlsx', [{ visit_count: 4, point: { lat: 52.52, lon: 13.4 } }, { title: 'Birch Kiosk' }]],
  ['latitud.csv', [{ id: 1, title: 'Tienda Aliso', point: { lat: 40.41, lon: -3.7 } }]],
  ['hours-pm.csv', AFTERNOON],
  ['hours-hhmm.csv', AFTERNOON],
  ['hours-dots.csv', AFTERNOON],
  ['duration-format.xlsx', [1800, 2700, 1800, 5400].map((service_duration_s) => ({ service_duration_s }))],
])('%s is read as it is shown', async (file, locations) => {
  expect((await read(file)).request.locations).toMatchObject(locations);
});

it('skips filtered rows on request', async () => {
  expect((await read('filtered.xlsx', { hidden_rows: 'skip' })).table.skipped_rows).toMatchObject([
    { row: 3 },
  ]);
});

it('takes 830 and 1700 for times of day', async () => {
  const { request } = await read('shift-830.xlsx');
  expect(request.employees[0].working_days).toEqual([{ start_time: '08:30', max_finish_time: '17:00' }]);
});

it('keeps the address of a row with no coordinates', async () => {
  expect((await read('no-coordinates.csv')).table.locations).toMatchObject([
    { id: 'a', address: '1 Mill Lane, Berlin' },
  ]);
});

it('lists the headings that it saw, where it finds no table', async () => {
  expect((await check('Kund,Omsättning\nAlder,400\n')).message).toContain('"Kund", "Omsättning"');
});
