import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { startNginx } from './support/deployed.ts';
import { KEYS } from './support/instance.ts';
import { largeTask } from './support/tasks.ts';

const cluster = useCluster();

test('nginx passes large bodies, hides the metrics and the keys, and steps around dead instances', async () => {
  const instances = await cluster.startMany(2, { SOLVER_THREADS: '0' });
  const { url, client, readLogs } = await startNginx(instances);
  const task = largeTask(5e6);
  const id = await client.submit(task);
  expect(await (await client.call(`/tasks/${id}/request`)).text()).toBe(JSON.stringify(task));
  for (const path of ['/metrics', '/Metrics/']) expect((await fetch(url + path)).status).toBe(404);

  const poll = () => client.call(`/tasks/${id}/status?apikey=${KEYS.north}`);
  await instances[0].kill();
  for (let count = 0; count < 4; count++) expect((await poll()).status).toBe(200);

  await instances[1].kill();
  const refusal = await poll();
  expect([refusal.status, refusal.headers.get('Retry-After')]).toEqual([503, '1']);
  await expect.poll(readLogs).toContain((await refusal.json()).error.incident_id);
  expect(await readLogs()).not.toContain(KEYS.north);
});
