import { expect, test } from 'vitest';
import { clientOf, shareServer } from './client.ts';
import { endlessTask, SHOPS_CSV, visitedIds, weekTask } from './tasks.ts';

const server = shareServer({ API_KEYS: 'north,south' });
const client = clientOf(server, 'north');

async function completed(task = weekTask(), query = '') {
  const id = await client.submit(task, query);
  return { id, result: await client.result(id) };
}

const replan = (id, body, query = '?wait=true', headers = {}) =>
  client.post(`/tasks/${id}/replan${query}`, body, { headers });
const remove = (id) => ({ remove: { locations: [id] } });
const idsAt = async (path) => (await client.get(path)).body.tasks.map(({ id }) => id);

test('a replan is a task of its own, which outlives its parent and can be sent again', async () => {
  const parent = await completed();
  const { status, body } = await replan(parent.id, remove('shop-1'), '');
  expect([status, body.parent_id, body.plan_id]).toEqual([202, parent.id, parent.id]);
  const result = await client.result(body.id);
  expect(result.changes).toMatchObject([{ kind: 'dropped', id: 'shop-1' }]);
  expect(await client.result(parent.id)).toEqual(parent.result);

  await client.delete(`/tasks/${parent.id}`);
  const again = await completed((await client.get(`/tasks/${body.id}/request`)).body);
  expect(again.result.routes).toEqual(result.routes);
});

test('a task from a spreadsheet is replanned, and `wait` gives the result', async () => {
  const parent = await completed(SHOPS_CSV, '?date=2027-03-01&planning_days=5&time_zone=1&employees=1');
  const { status, body } = await replan(parent.id, { period: {} });
  expect(status).toBe(200);
  expect(visitedIds(body.result)).toEqual(['shop-1', 'shop-2']);
  expect(body.result.routes[0].date >= '2027-03-06').toBe(true);
});

test('an idempotency key gives the same task for the same replan, and no other', async () => {
  const { id } = await completed();
  const send = (body) => replan(id, body, '', { 'Idempotency-Key': 'once' });
  const first = await send(remove('shop-1'));
  expect((await send(remove('shop-1'))).body.id).toBe(first.body.id);
  expect((await send(remove('shop-2'))).status).toBe(422);
});

test("an unfinished task, another key's task and a faulty entry are refused", async () => {
  const running = await client.submit(endlessTask());
  expect((await replan(running, {})).status).toBe(409);
  await client.post(`/tasks/${running}/cancel`);
  const { id } = await completed();
  for (const route of ['replan', 'name', 'keep'])
    expect((await clientOf(server, 'south').post(`/tasks/${id}/${route}`, { name: 'Mine' })).status).toBe(
      404,
    );
  const { status, body } = await replan(id, { add: { employees: [{ id: 'new', start_at: 'nowhere' }] } });
  expect([status, body.error.details[0].path]).toEqual([422, 'add.employees[0].start_at']);
});

test('a chain is one plan with a history and a name, in which drafts count once they are kept', async () => {
  const { id } = await completed();
  await client.post(`/tasks/${id}/name`, { name: 'Март' });
  const first = (await replan(id, remove('shop-1'), '?wait=true&draft=true')).body;
  const second = (await replan(first.id, remove('shop-2'), '?wait=true&draft=true')).body;
  expect(second).toMatchObject({ draft: true, parent_id: first.id, plan_id: id, name: 'Март' });
  expect(await idsAt(`/tasks/${second.id}/history`)).toEqual([id]);

  await client.post(`/tasks/${second.id}/keep`);
  await client.post(`/tasks/${second.id}/name`, { name: 'March' });
  expect((await client.get(`/tasks/${id}/history`)).body.tasks).toMatchObject([
    { id: second.id, parent_id: id, name: 'March', replan: { removed: 2 } },
    { id, name: 'March' },
  ]);
  const latest = await idsAt('/tasks?latest=true');
  expect([second.id, first.id, id].filter((each) => latest.includes(each))).toEqual([second.id]);
  for (const name of ['x'.repeat(201), 'a\u0000b', 5])
    expect((await client.post(`/tasks/${id}/name`, { name })).status).toBe(422);
});
