// The calls that the service makes for each task, with nothing read, solved or sent over HTTP.

import { randomBytes, randomUUID } from 'node:crypto';
import pMap from 'p-map';
import type { Progress } from '../../src/planning/progress.ts';
import type { Backend } from '../../src/tasks/backend.ts';
import { openPostgresBackend } from '../../src/tasks/postgres/index.ts';
import type { TaskFacts } from '../../src/tasks/record.ts';
import { createLog } from '../../src/telemetry/log.ts';
import type { Row } from '../table.ts';
import { type Part, range, timeSeconds } from './rig.ts';

const CALLERS = 8;
const TASKS = 500;
const BACKLOG = 10_000;
const LOCK_MS = 8000;
const DOCUMENT = randomBytes(4096);
/** Of a task with 3,000 visits. */
const PLAN = randomBytes(27_000);
const PROGRESS: Progress = { phase: 'searching', fraction: 0.5, iterations: 1, cost: 1, dropped: 0 };
const FACTS: TaskFacts = {
  language: 'en',
  form: {},
  format: 'json',
  summary: { date: '2027-03-01', days: 5, locations: 5, visits: 10, employees: 1 },
  fingerprint: '',
  expectedAt: 0,
};

async function enqueue({ store, queue }: Backend, owner: string): Promise<void> {
  const task = {
    id: randomUUID(),
    owner,
    lane: 'short',
    plannedS: 1,
    facts: FACTS,
    request: DOCUMENT,
  } as const;
  const creation = await store.create(task, BACKLOG);
  if (creation.outcome !== 'created') throw new Error(`A task was not created: ${creation.outcome}`);
  await queue.add(creation.task);
  await store.markQueued(task.id, task.lane);
}

async function accept(backend: Backend, owner: string): Promise<void> {
  await backend.store.countCall(owner, 60_000);
  await backend.store.measureLoad();
  await enqueue(backend, owner);
}

/** Runs the next task for `seconds` of solving, as far as the store can tell. */
async function run({ store, queue }: Backend, seconds = 0): Promise<void> {
  const delivery = await queue.take('short', AbortSignal.timeout(10_000));
  const task = delivery && (await store.find(delivery.id)) && (await store.begin(delivery.id, 'short'));
  if (!delivery || !task) throw new Error('The queue ran dry');
  await store.readDocument(task.id, 'request');
  for (const _ of range(seconds)) {
    for (const _ of range(5)) await store.find(task.id);
    for (const _ of range(2)) await store.saveProgress(task, PROGRESS, PLAN);
  }
  await store.complete(task, { progress: PROGRESS, result: DOCUMENT, metadata: DOCUMENT, outline: DOCUMENT });
  await store.find(task.id);
  await delivery.finish();
}

/** Each caller has a key of its own. */
const callMany = (count: number, call: (owner: string) => Promise<void>) =>
  pMap(range(count), (index) => call(`key-${index % CALLERS}`), { concurrency: CALLERS });

async function measureRates(backend: Backend): Promise<Row> {
  const rate = async (count: number, work: () => Promise<unknown>) =>
    Math.round(count / (await timeSeconds(work)));
  const solvedS = 50;
  return {
    'accepted a second': await rate(TASKS, () => callMany(TASKS, (owner) => accept(backend, owner))),
    'running tasks kept up with': await rate(CALLERS * solvedS, () =>
      callMany(CALLERS, () => run(backend, solvedS)),
    ),
    'finished a second': await rate(TASKS - CALLERS, () => callMany(TASKS - CALLERS, () => run(backend))),
  };
}

export const queue: Part = {
  title: `PostgreSQL and BullMQ alone, with no solving, from ${CALLERS} callers in one process`,
  async measure(postgres) {
    const log = createLog('error', process.stderr);
    const backend = await openPostgresBackend(await postgres.createDatabase(), LOCK_MS, log);
    try {
      const unburdened = await measureRates(backend);
      await callMany(BACKLOG, (owner) => enqueue(backend, owner));
      return [
        { 'standing backlog': 0, ...unburdened },
        { 'standing backlog': BACKLOG, ...(await measureRates(backend)) },
      ];
    } finally {
      await backend.close();
    }
  },
};
