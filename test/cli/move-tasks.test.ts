import { expect, test } from 'vitest';
import { clientOf, ownServer } from '../http/client.ts';
import { weekTask } from '../http/tasks.ts';
import { scratchFolder } from '../support/folder.ts';
import { runCommand } from './run.ts';

test("a running server's tasks go to a new key, which can read and erase them", async () => {
  const server = await ownServer();
  const [leaked, fresh, other, keyless] = ['leaked', 'fresh', 'other', ''].map((key) =>
    clientOf(server, key),
  );
  const [id, othersId, keylessId] = await Promise.all(
    [leaked, other, keyless].map((each) => each.submit(weekTask())),
  );
  const result = await leaked.result(id);
  const env = { DATA_DIR: server.dataDir, NEW_API_KEY: 'fresh' };

  const moved = await runCommand('move-tasks', { env: { ...env, OLD_API_KEY: 'leaked' } });
  expect(moved).toMatchObject({ code: 0, stdout: 'Tasks moved: 1\n' });
  expect(await fresh.result(id)).toEqual(result);
  expect((await leaked.get(`/tasks/${id}/status`)).status).toBe(404);
  expect((await fresh.get(`/tasks/${othersId}/status`)).status).toBe(404);
  expect((await fresh.delete(`/tasks/${id}`)).status).toBe(204);

  expect((await runCommand('move-tasks --keyless', { env })).code).toBe(0);
  expect((await fresh.get('/tasks')).body.tasks).toMatchObject([{ id: keylessId }]);
});

test.for([
  [{ NEW_API_KEY: 'fresh' }, 'Either set OLD_API_KEY or give --keyless'],
  [{ OLD_API_KEY: 'leaked' }, 'Set NEW_API_KEY'],
  [{ OLD_API_KEY: 'leaked', NEW_API_KEY: 'leaked' }, 'Set NEW_API_KEY'],
  [{ OLD_API_KEY: 'leaked', NEW_API_KEY: 'frehs', API_KEYS: 'fresh' }, 'NEW_API_KEY is not among API_KEYS'],
  [{ OLD_API_KEY: 'leaked', NEW_API_KEY: 'fresh' }, 'There are no such tasks in DATA_DIR'],
])('%o is refused, and no key is shown', async ([keys, message]) => {
  const { code, stderr } = await runCommand('move-tasks', {
    env: { DATA_DIR: await scratchFolder(), ...keys },
  });
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/leaked|fre(sh|hs)/);
});
