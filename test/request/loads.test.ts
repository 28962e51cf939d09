// The names of loads, and other spellings of the rules for trades.
import { expect, test } from 'vitest';
import { acceptRequest } from '../../src/request/index.ts';
import { accept, faultsOf, REP, SHIFT, SHOP, times, week } from './support.ts';

const LOAD = `${SHOP}.extensions.load`;
const CAPACITY = `${REP}.extensions.capacity`;

test('amounts may be text, and a blank one is left out', () => {
  const { scenario, warnings } = accept({ [LOAD]: { kg: '12,5', l: '' }, [CAPACITY]: { kg: '800' } });
  expect([[...scenario.locations[1].load], warnings]).toEqual([[['kg', 12.5]], []]);
});

test('any name is only a name', () => {
  const request = week();
  const amounts = JSON.parse('{"__proto__": 1, "constructor": 2}');
  request.locations[1].extensions = { load: amounts };
  expect([...acceptRequest(request, 'en').scenario.locations[1].load.keys()]).toEqual([
    '__proto__',
    'constructor',
  ]);
});

test('a name that only one side has gets a warning on each', () => {
  expect(accept({ [LOAD]: { kg: 1 }, [CAPACITY]: { Kg: 5 } }).warnings).toEqual([
    { path: `${CAPACITY}.Kg`, message: expect.stringContaining('Did you mean "kg"?') },
    { path: `${LOAD}.kg`, message: expect.stringContaining('only added up') },
  ]);
});

test.each([
  [{ 'kg/m': -1 }, `${LOAD}.kg/m`, 'at least 0'],
  [{ kg: 'heavy' }, `${LOAD}.kg`, 'a number'],
  [12, LOAD, 'an object'],
  [Object.fromEntries(times(9, (index) => [`n${index}`, 1])), `${LOAD}.n8`, 'may have 8 names'],
])('%j is refused', (load, path, words) => {
  expect(faultsOf({ [LOAD]: load })).toEqual([{ path, message: expect.stringContaining(words) }]);
});

test('reloads with one run a day names max_runs', () => {
  const { warnings } = accept({
    [LOAD]: { kg: 1 },
    [CAPACITY]: { kg: 5 },
    [`${REP}.extensions.reloads`]: true,
  });
  expect(warnings).toEqual([
    { path: `${REP}.extensions.reloads`, message: expect.stringContaining('`max_runs`') },
  ]);
});

test.each([
  [`${SHOP}.shipment_size.weight_kg`, 'locations[].extensions.load'],
  [`${SHOP}.shipment_size.custom`, 'locations[].extensions.load'],
  [`${SHOP}.weight_kg`, 'locations[].extensions.load'],
  [`${SHOP}.volumeCbm`, 'locations[].extensions.load'],
  [`${SHOP}.load`, 'locations[].extensions.load'],
  [`${SHOP}.parking_duration_s`, 'locations[].extensions.parking_s'],
  [`${SHOP}.shared_service_duration_s`, 'locations[].extensions.parking_s'],
  [`${SHOP}.visits[0].time_window`, 'locations[].extensions.opening_hours'],
  [`${SHOP}.opening_hours`, 'locations[].extensions.opening_hours'],
  [`${REP}.capacity.weight_kg`, 'employees[].extensions.capacity'],
  [`${REP}.capacity.crates`, 'employees[].extensions.capacity'],
  [`${REP}.capacity.per_run`, 'employees[].extensions.reloads'],
  [`${REP}.reloads`, 'employees[].extensions.reloads'],
  [`${REP}.max_weekly_hours`, 'employees[].extensions.max_week_s'],
  [`${SHIFT}.max_week_duration_s`, 'employees[].extensions.max_week_s'],
  [`${REP}.overnight_stays`, 'employees[].extensions.nights_away'],
  [`${SHOP}.shipment_size.unit`, 'units'],
  [`${SHOP}.load_type`, 'load_types'],
])('%s is answered with %s', (path, meant) => {
  expect(accept({ [path]: 5 }).warnings).toContainEqual({
    path,
    message: expect.stringContaining(`mean \`${meant}\`?`),
  });
});

test('a day on a time window is answered with opening_hours', () => {
  const { warnings } = accept({ [`${SHOP}.time_windows`]: [{ time_window: '09:00-12:00', day: 'Monday' }] });
  expect(warnings).toContainEqual({
    path: `${SHOP}.time_windows[0].day`,
    message: expect.stringContaining('mean `locations[].extensions.opening_hours`?'),
  });
});
