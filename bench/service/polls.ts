import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { availableParallelism } from 'node:os';
import { finished } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { API } from '../../src/http/endpoint.ts';
import type { Client } from '../../test/system/cluster/support/client.ts';
import { largeTask, longTask } from '../../test/system/cluster/support/tasks.ts';
import type { Row } from '../table.ts';
import { type Part, range, STORES, timeSeconds, withService } from './rig.ts';

const POLLS_PER_S = 200;
const LARGE_MB = 50;
const SUBMITS = 2;
const WARM_UP_MS = 2000;

/** Not `fetch`: its copies of a large body would stall this process, and be counted against the server. */
async function send({ url, key }: Client, path: string, body?: Buffer): Promise<void> {
  const headers = { Authorization: `Bearer ${key}`, 'Content-Type': 'application/json' };
  const call = request(url + API + path, { method: body ? 'POST' : 'GET', headers }).end(body);
  const [response]: IncomingMessage[] = await once(call, 'response');
  await finished(response.resume());
  if (response.statusCode !== (body ? 202 : 200)) throw new Error(`${path} answered ${response.statusCode}`);
}

/** Each poll is timed from when it was due, however late the ones before it. One that fails counts as endless. */
async function pollDuring(client: Client, id: string, work: () => Promise<unknown>): Promise<Row> {
  const polls: Promise<number>[] = [];
  const startedAt = performance.now();
  const nextDueAt = () => startedAt + (polls.length * 1000) / POLLS_PER_S;
  const poll = (dueAt: number) =>
    send(client, `/tasks/${id}/status`).then(
      () => performance.now() - dueAt,
      () => Infinity,
    );
  const timer = setInterval(() => {
    while (nextDueAt() <= performance.now()) polls.push(poll(nextDueAt()));
  }, 1000 / POLLS_PER_S);
  const seconds = await timeSeconds(work).finally(() => clearInterval(timer));

  const times = Float64Array.from(await Promise.all(polls)).sort();
  const percentile = (share: number) => times[Math.ceil(share * times.length) - 1].toFixed(0);
  return {
    seconds: seconds.toFixed(1),
    polls: times.length,
    'p50, ms': percentile(0.5),
    'p99, ms': percentile(0.99),
    'worst, ms': percentile(1),
  };
}

async function measureStore(client: Client, large: Buffer): Promise<Row[]> {
  const id = await client.submit(longTask());
  await client.waitForPlan(id);
  await pollDuring(client, id, () => delay(WARM_UP_MS));
  const submitting = await pollDuring(client, id, async () => {
    for (const _ of range(SUBMITS)) await send(client, '/tasks', large);
  });
  const { tasks } = await client.json<{ tasks: { id: string }[] }>(`/tasks?limit=${SUBMITS}`);
  const reading = await pollDuring(client, id, async () => {
    for (const task of tasks) await send(client, `/tasks/${task.id}/request`);
  });
  return [
    { meanwhile: `${SUBMITS} submits`, ...submitting },
    { meanwhile: `${SUBMITS} downloads`, ...reading },
  ];
}

export const polls: Part = {
  title: `${POLLS_PER_S} status polls a second, with every core solving and ${LARGE_MB} MB tasks in transit`,
  async measure(postgres) {
    const large = Buffer.from(JSON.stringify(largeTask(LARGE_MB * 2 ** 20)));
    const rows: Row[] = [];
    for (const store of STORES) {
      const shape = { store, instances: 1, threads: availableParallelism() };
      const measured = await withService(postgres, shape, ([{ client }]) => measureStore(client, large));
      rows.push(...measured.map((row) => ({ store, ...row })));
    }
    return rows;
  },
};
