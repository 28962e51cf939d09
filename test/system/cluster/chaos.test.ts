import { Ajv } from 'ajv';
import pMap from 'p-map';
import { expect, test } from 'vitest';
import { resultSchema } from '../../../src/planning/result.ts';
import { useCluster } from './support/cluster.ts';
import { waitFor } from './support/daemon.ts';
import { startNginx } from './support/deployed.ts';
import { query } from './support/postgres.ts';
import { makeTask, servesAll } from './support/tasks.ts';

const cluster = useCluster();
const TASKS = 200;
const SHOPS = 20;
const PATIENCE_MS = 240_000;

/** Ten kinds. A count of iterations promises one plan for each, however often a run is cut short. */
const seedOf = (index) => index % 10;
const taskOf = (index) => makeTask(SHOPS, { seed: seedOf(index), searches: 1, iterations: 500 });

/** As a careful client does, it retries under one idempotency key. */
async function order(client, index) {
  const submit = () =>
    client.submit(taskOf(index), { 'Idempotency-Key': `task-${index}` }, AbortSignal.timeout(5000));
  return waitFor(`task ${index} to be accepted`, submit, PATIENCE_MS);
}

/** Freezes the instance at a moment when the database shows that it has a task in hand, and gives that task. */
function freezeAtWork(instance) {
  return waitFor('a task in hand', async () => {
    instance.thaw();
    const { task_id: id, run } = await instance.nextLogged('Task started');
    instance.freeze();
    const held = `SELECT FROM roundsman.tasks WHERE id = $1 AND run = $2 AND status = 'started'`;
    return (await query(cluster.databaseUrl, held, [id, run])).length > 0 && id;
  });
}

test('200 tasks each end with one valid result, through a kill, a freeze, a rolling restart and a database restart', async () => {
  const instances = await cluster.startMany(3);
  const everyInstance = [...instances];
  const { client } = await startNginx(instances);
  async function restart(index, signal) {
    const code = await instances[index].kill(signal);
    instances[index] = await cluster.start({ PORT: instances[index].port });
    everyInstance.push(instances[index]);
    return code;
  }

  const faults = [
    async function kill() {
      await freezeAtWork(instances[0]);
      await restart(0, 'SIGKILL');
    },
    async function freeze() {
      const id = await freezeAtWork(instances[1]);
      await instances[2].client.waitForEnd(id);
      instances[1].thaw();
    },
    ...instances.map(
      (_, index) =>
        async function restartInTurn() {
          await instances[index].nextLogged('Task started');
          expect(await restart(index, 'SIGTERM')).toBe(0);
        },
    ),
    async function restartDatabase() {
      await freezeAtWork(instances[2]);
      await cluster.postgres.crash();
      instances[2].thaw();
      await cluster.postgres.start();
    },
  ];

  // Each fault strikes while its share of the tasks is being submitted and solved.
  const ids = [];
  const share = Math.ceil(TASKS / faults.length);
  for (const fault of faults) {
    const indexes = Array.from(
      { length: Math.min(share, TASKS - ids.length) },
      (_, offset) => ids.length + offset,
    );
    const [accepted] = await Promise.all([
      pMap(indexes, (index) => order(client, index), { concurrency: 8 }),
      fault(),
    ]);
    ids.push(...accepted);
  }
  const results = await pMap(ids, (id) => client.waitForResult(id, PATIENCE_MS), { concurrency: 2 });

  const { tasks } = await client.json(`/tasks?limit=${TASKS}`);
  expect(tasks.map(({ id }) => id).sort()).toEqual(ids.toSorted());
  expect(await query(cluster.databaseUrl, 'SELECT FROM roundsman.tasks')).toHaveLength(TASKS);
  expect(new Set(ids).size).toBe(TASKS);
  const isResult = new Ajv({ strict: false }).compile(resultSchema);
  for (const [index, result] of results.entries()) {
    expect(isResult(result) && servesAll(result, SHOPS)).toBe(true);
    expect(result.search.seed).toBe(seedOf(index));
    expect(result.routes).toEqual(results[seedOf(index)].routes);
  }

  const logged = (message) => everyInstance.flatMap((instance) => instance.logged(message));
  const completed = logged('Task completed').map(({ task_id }) => task_id);
  expect(new Set(completed).size).toBe(completed.length);
  expect(logged('Task started').some(({ run }) => run > 1)).toBe(true);
  expect(logged('The process crashed')).toEqual([]);
  await expect.poll(() => query(cluster.databaseUrl, 'SELECT id FROM bullmq.job')).toEqual([]);
});
