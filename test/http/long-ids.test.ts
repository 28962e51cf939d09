// Ids beyond 2^53 come back digit for digit, as numbers. The answers are read as text, which JSON.parse would round.
import { expect, test } from 'vitest';
import { solve } from '../../src/index.ts';
import { parseExactly, stringifyExactly } from '../../src/json.ts';
import { copyOf } from '../sheets/support.ts';
import { clientOf, shareServer } from './client.ts';
import { visitedIds, weekTask } from './tasks.ts';

const client = clientOf(shareServer());
const [SHOP, OTHER_SHOP, NEW_SHOP, REP] = [
  9007199254740993n,
  9007199254740992n,
  2n ** 64n - 1n,
  1n - 2n ** 63n,
];

function longTask() {
  const task = weekTask({ shops: 2, employees: 1 });
  [task.locations[1].id, task.locations[2].id, task.employees[0].id] = [SHOP, OTHER_SHOP, REP];
  // A long day earns a warning that names the employee.
  task.employees[0].working_days = [{ start_time: '09:00', max_finish_time: '09:10' }];
  task.locations[1].service_duration_s = 7200;
  return task;
}

test('in the result, the request, the exports and suggestions', async () => {
  const id = await client.submit(stringifyExactly(longTask()));
  expect((await client.result(id)).warnings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining(String(REP)) }),
  );
  const get = async (path) => (await client.get(`/tasks/${id}/${path}`)).bytes;

  for (const path of ['result', 'request?format=json']) {
    expect(String(await get(path))).toContain('"id":9007199254740993,');
  }
  expect(String(await get('result'))).toContain('"employee_id":-9223372036854775807,');
  expect(String(await get('result.geojson'))).toContain('"location_id":9007199254740993,');
  for (const path of ['result.ics', `result.csv?employee_id=${REP}`]) {
    expect(String(await get(path))).toContain('9007199254740993');
  }
  const { calendar } = await copyOf(await get('result.xlsx'));
  expect(calendar.map(([cell]) => cell)).toEqual(['location_id', String(SHOP), String(OTHER_SHOP)]);

  const location = { id: NEW_SHOP, point: { lat: 52.51, lon: 13.39 } };
  const { bytes } = await client.post(`/tasks/${id}/suggestions`, stringifyExactly({ location }));
  const [{ initial_routes }] = parseExactly(String(bytes)).suggestions;
  const replan = { ...longTask(), locations: [...longTask().locations, location], initial_routes };
  expect((await client.post('/validate', stringifyExactly(replan))).body.errors).toEqual([]);
  expect(String(bytes)).toContain('"id":18446744073709551615');
});

test('in the library, as text', async () => {
  expect(visitedIds(await solve(longTask(), { threads: 1 }))).toEqual([OTHER_SHOP, SHOP].map(String));
});
