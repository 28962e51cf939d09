import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Connection } from '../../src/sqlite/connection.ts';
import { clientOf, shareServer } from './client.ts';
import { SHOPS_CSV, visitedIds, weekTask } from './tasks.ts';

const server = shareServer();
const client = clientOf(server);
const PERIOD = '?date=2027-03-01&planning_days=5&time_zone=Europe/Berlin&employees=rep-1';

test('the template is a task, and comes back as it was sent', async () => {
  const { bytes } = await client.get('/template.xlsx');
  const id = await client.submit(bytes);
  expect((await client.result(id)).solver_status).toBe('SOLVED');
  expect((await client.get(`/tasks/${id}/request`)).bytes.equals(bytes)).toBe(true);
});

test('a CSV file takes its period and team from the query', async () => {
  expect((await client.post('/tasks', SHOPS_CSV)).status).toBe(422);
  const id = await client.submit(SHOPS_CSV, PERIOD);
  const result = await client.result(id);
  expect(visitedIds(result)).toEqual(['shop-1', 'shop-2']);
  expect(result.routes[0].employee_id).toBe('rep-1');
  expect((await client.get(`/tasks/${id}/request?format=json`)).body.options.date).toBe('2027-03-01');
});

test('a request is never given back as a page', async () => {
  const headers = { 'Content-Type': 'text/html; charset=utf-8' };
  const { body } = await client.post('/tasks', weekTask(), { headers });
  const echoed = await client.get(`/tasks/${body.id}/request`);
  expect(echoed.headers.get('Content-Type')).toBe('application/json;charset=utf-8');
});

test('a plan is exported in each format, for everyone or for one person', async () => {
  const id = await client.submit(weekTask());
  const [{ employee_id: busy }] = (await client.result(id)).routes;
  const idle = busy === 'rep-1' ? 'rep-2' : 'rep-1';
  const download = async (name) => (await client.get(`/tasks/${id}/${name}`)).bytes.toString();

  expect(await download('result.xlsx')).toMatch(/^PK/);
  for (const format of ['csv', 'geojson', 'ics', 'html']) {
    expect(await download(`result.${format}`)).toContain('shop-6');
    expect(await download(`result.${format}?employee_id=${busy}`)).toContain('shop-6');
    expect(await download(`result.${format}?employee_id=${idle}`)).not.toContain('shop-6');
  }
  const { headers } = await client.get(`/tasks/${id}/result.ics`);
  expect(headers.get('Content-Disposition')).toMatch(/^attachment; filename="?plan-2027-03-01\.ics/);
  expect((await client.get(`/tasks/${id}/result.csv?employee_id=nobody`)).status).toBe(404);
});

test('an export does not read the request', async () => {
  const id = await client.submit(weekTask());
  await client.result(id);
  const sql = new Connection(join(server.dataDir, 'roundsman.sqlite'));
  expect(sql.run(`DELETE FROM documents WHERE task_id = :id AND name = 'request'`, { id })).toBe(1);
  sql.close();
  for (const format of ['xlsx', 'csv', 'geojson', 'ics', 'html']) {
    expect((await client.get(`/tasks/${id}/result.${format}`)).status).toBe(200);
  }
});

test('suggestions place a new location in a finished plan', async () => {
  const id = await client.submit(weekTask());
  await client.result(id);
  const location = { id: 'new', point: { lat: 52.51, lon: 13.39 }, service_duration_s: 600 };
  const { status, body } = await client.post(`/tasks/${id}/suggestions`, { location, count: 2 });
  expect(status).toBe(200);
  expect(body.suggestions[0].added_cost).toBeGreaterThan(0);
  expect((await client.post(`/tasks/${id}/suggestions`, { location: { id: 'new' } })).status).toBe(422);
  expect((await client.post(`/tasks/${id}/suggestions`, '{"location')).status).toBe(400);
});

test('validation shows how a list is read, also while a column is in question', async () => {
  const list = 'Shop,Lat,Lng,Freq\nAlder Market,52.52,13.4,2\n';
  const asking = (await client.post(`/validate${PERIOD}`, list)).body;
  expect(asking).toMatchObject({ valid: false, errors: [{ path: 'D1' }] });
  expect(asking.table.columns[3]).toMatchObject({
    key: 'Freq',
    question: expect.stringContaining('Say which'),
  });

  const answered = (await client.post(`/validate${PERIOD}&columns=Freq%3Dvisits_per_week`, list)).body;
  expect(answered.valid).toBe(true);
  expect(answered.table.columns[3]).toMatchObject({ basis: 'setting', read_as: 'every 3.5 days' });
});

test('validation lists faults, warnings and impossible visits, and stores nothing', async () => {
  const task = weekTask();
  Object.assign(task.locations[2], { required_tags: ['crane'] });
  Object.assign(task.locations[3], { visit_cout: 2 });
  const before = (await client.get('/tasks')).body.tasks.length;

  const { body } = await client.post('/validate?include=request', task);
  expect(body).toMatchObject({
    valid: true,
    errors: [],
    impossible_visits: [{ id: 'shop-2', drop_code: 'NO_EMPLOYEE_WITH_TAGS' }],
    request: { options: task.options },
  });
  expect(body.warnings.map(({ path }) => path)).toContain('locations[3].visit_cout');

  task.options.date = '01/03/2027';
  expect((await client.post('/validate', task)).body).toMatchObject({
    valid: false,
    errors: [{ path: 'options.date' }],
  });
  expect((await client.get('/tasks')).body.tasks).toHaveLength(before);
});
