import { expect, test } from 'vitest';
import { nightsOf } from '../solver/support/reading.ts';
import { derive, on, pastOf, rep, replanned, shop, solved, task, WEEKLY } from './support.ts';

/** Each week has a trip of two days to four shops that no day trip can serve. */
const far = [0, 1, 2, 3].map((index) =>
  shop(`far-${index}`, 0, {
    point: { lat: 48 + index / 100, lon: 12.5 },
    ...WEEKLY,
    service_duration_s: 7200,
  }),
);
const near = [1, 2, 3, 4].map((place) => shop(`near-${place}`, place, WEEKLY));
const anna = rep('anna', { extensions: { nights_away: { most_in_a_row: 1 } } });
const earlier = await solved(task([...far, ...near], [anna]), { iterations: 1500 });
const nights = nightsOf(earlier.result);

test('a replan with no news keeps every trip', async () => {
  const { result, changes } = await replanned(earlier, {});
  expect([earlier.result.solver_status, nights.length]).toEqual(['SOLVED', 4]);
  expect([nightsOf(result), changes]).toEqual([nights, []]);
});

test('the next period starts from the same trips', async () => {
  const { result } = await replanned(earlier, { period: {} }, { iterations: 1 });
  expect([result.solver_status, nightsOf(result)]).toEqual(['SOLVED', nights]);
});

test('one who wakes up away comes home, even with no visit left there', async () => {
  const morning = earlier.result.routes.find(({ day }) => day === nights[1] + 1);
  const left = morning.route.map(({ node }) => node.value.id).filter((id) => id.startsWith('far'));
  const later = await replanned(earlier, { now: morning.date, remove: { locations: left } });
  const today = later.result.routes.find(({ day }) => day === morning.day);
  expect(pastOf(later, morning.day)).toEqual(pastOf(earlier, morning.day));
  expect([today.starts_from, today.route.at(-1).node.value.id]).toEqual([morning.starts_from, 'home']);
  expect(later.result.solver_status).not.toBe('UNFEASIBLE');
});

test('one who has turned in for the night is not sent home before it', async () => {
  const [evening, morning] = [0, 1].map((later) =>
    earlier.result.routes.find(({ day }) => day === nights[1] + later),
  );
  const locations = morning.route.map(({ node }) => node.value.id).filter((id) => id.startsWith('far'));
  const soft = { ...anna, working_days: [{ start_time: '08:00', max_finish_time: '17:00' }] };
  const replan = { now: `${evening.date}T21:00`, add: { employees: [soft] }, remove: { locations } };
  expect(nightsOf((await replanned(earlier, replan)).result)).toContain(evening.day);
});

test('a trip makes way for an absence on its second day', async () => {
  const { result } = await replanned(earlier, { absences: [{ employee_id: 'anna', days: [nights[1] + 1] }] });
  expect([result.solver_status, nightsOf(result).length]).toEqual(['SOLVED', 4]);
  expect(nightsOf(result)).not.toContain(nights[1]);
});

test('a period that would start in the middle of a trip gets a warning', () => {
  const warningsFrom = (day) => derive(earlier, { period: { date: on(day) } }).warnings;
  expect(warningsFrom(nights[1])).toEqual([]);
  expect(warningsFrom(nights[1] + 1)).toEqual([
    { path: 'period.date', message: expect.stringContaining('"anna" spends the night before') },
  ]);
});

test('a lone new customer beyond a day trip gets a trip', async () => {
  const regulars = Array.from({ length: 24 }, (_, place) => shop(`near-${place}`, place + 1, WEEKLY));
  const month = await solved(task(regulars, [anna]), { iterations: 1000 });
  const add = { locations: [shop('far', 0, { point: { lat: 48, lon: 13.3 } })] };
  const { result } = await replanned(month, { add }, { iterations: 1500 });
  expect([result.solver_status, nightsOf(result).length]).toEqual(['SOLVED', 1]);
});
