import { randomBytes } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openPostgresBackend } from '../../../src/tasks/postgres/index.ts';
import { StoreUnavailableError } from '../../../src/tasks/store.ts';
import { createLog } from '../../../src/telemetry/log.ts';
import {
  bytesOf,
  COMPLETION,
  create,
  newTask,
  PROGRESS,
  start,
  textOf,
} from '../../tasks/contract/fixtures.ts';
import { describeBackend } from '../../tasks/contract/index.ts';
import { useCluster } from './support/cluster.ts';
import { query } from './support/postgres.ts';

const cluster = useCluster();
const log = createLog('error', new PassThrough());

describeBackend('PostgreSQL', async () => ({
  open: (lockMs) => openPostgresBackend(cluster.databaseUrl, lockMs, log),
  dispose() {},
}));

async function open(url = cluster.databaseUrl) {
  const backend = await openPostgresBackend(url, 2000, log);
  onTestFinished(() => backend.close());
  return backend;
}

const countDocuments = async () =>
  (await query(cluster.databaseUrl, 'SELECT FROM roundsman.documents')).length;

describe('opening', () => {
  test('refuses a database from a later release', async () => {
    await open();
    await query(
      cluster.databaseUrl,
      'INSERT INTO roundsman.migrations SELECT max(version) + 1 FROM roundsman.migrations',
    );
    await expect(open()).rejects.toThrow(/newer Roundsman/);
  });

  test('names a missing database, and not the password', async () => {
    const url = Object.assign(new URL(cluster.databaseUrl), { password: 'secret', pathname: 'missing' });
    await expect(open(url.href)).rejects.toThrow(
      /^The database at DATABASE_URL cannot be used: database "missing" does not exist$/,
    );
  });

  test('refuses an encoding that cannot hold every language', async () => {
    const url = await cluster.postgres.createDatabase(`ENCODING 'LATIN1' TEMPLATE template0`);
    await expect(open(url)).rejects.toThrow(/encoding is LATIN1/);
  });

  test("is not misled by the address's own options", async () => {
    const { store, queue } = await open(
      `${cluster.databaseUrl}?options=-c search_path=public -c datestyle=German`,
    );
    const task = await create(store);
    await queue.add(task);
    expect(Math.abs(task.createdAt - Date.now())).toBeLessThan(600_000);
    expect((await queue.take('long', AbortSignal.timeout(60_000))).id).toBe(task.id);
  });
});

describe('documents', () => {
  test.each([0, 2 ** 18, 2 ** 18 + 1])('of %i bytes come back whole', async (size) => {
    const { store } = await open();
    const request = randomBytes(size);
    const { id } = await create(store, { request });
    expect(request.equals(await store.readDocument(id, 'request'))).toBe(true);
  });

  test('are never read as a mix of two plans', async () => {
    const { store } = await open();
    const lease = await start(store);
    const save = (filler) => store.saveProgress(lease, PROGRESS, Buffer.alloc(1_000_000, filler));
    await save(0);
    for (let filler = 1; filler <= 5; filler++) {
      const saving = save(filler);
      for (let read = 0; read < 3; read++) {
        const plan = await store.readDocument(lease.id, 'plan');
        expect(Buffer.alloc(1_000_000, plan[0]).equals(plan)).toBe(true);
      }
      await saving;
    }
  });

  test('of a refused write are not kept', async () => {
    const { store } = await open();
    const lease = await start(store, { idempotencyKey: 'k' });
    await store.create(newTask({ idempotencyKey: 'k' }), 10);
    await store.create(newTask(), 1);
    await store.complete({ ...lease, run: 0 }, COMPLETION);
    expect(await countDocuments()).toBe(1);
  });

  test('that were cut off block no one, and are erased later', async () => {
    const proxy = await cluster.startProxy();
    const [{ store: cutOff }, { store }] = [await open(proxy.url), await open()];
    const stale = await start(cutOff);
    proxy.silence(1_000_000);
    const completing = cutOff.complete(stale, { ...COMPLETION, result: randomBytes(3_000_000) });
    await expect(completing).rejects.toThrow(StoreUnavailableError);

    const { id, run } = await store.begin(stale.id, 'long');
    expect(await store.complete({ id, run }, { ...COMPLETION, result: bytesOf('second') })).toBe(true);
    await store.expire(3_600_000, 10);
    expect(await countDocuments()).toBe(5);
    await query(
      cluster.databaseUrl,
      `UPDATE roundsman.documents SET created_at = now() - interval '2 hours'`,
    );
    await store.expire(3_600_000, 10);
    expect(await countDocuments()).toBe(4);
    expect(textOf(await store.readDocument(id, 'result'))).toBe('second');
  });
});

test('a delivery whose lock has lapsed leaves the entry with its new holder', async () => {
  const proxy = await cluster.startProxy();
  const [{ queue: cutOff }, { queue }] = [await open(proxy.url), await open()];
  const take = (from) => from.take('long', AbortSignal.timeout(60_000));
  await queue.add({ id: 'a', lane: 'long', turn: 0 });
  const stale = await take(cutOff);
  proxy.silence();
  const fresh = await take(queue);
  proxy.mend();

  await expect.poll(() => stale.finish().then(() => 'ignored')).toBe('ignored');
  await fresh.putBack();
  expect((await take(queue)).id).toBe('a');
});

test("a dead instance's entry goes ahead of those that wait", async () => {
  const [dead, { queue }] = [await open(), await open()];
  await queue.add({ id: 'begun', lane: 'long', turn: 50 });
  await dead.queue.take('long', AbortSignal.timeout(60_000));
  await queue.add({ id: 'waiting', lane: 'long', turn: 0 });
  await dead.close();
  await expect
    .poll(() => query(cluster.databaseUrl, `SELECT FROM bullmq.job WHERE priority = 0`))
    .toHaveLength(1);
  expect((await queue.take('long', AbortSignal.timeout(60_000))).id).toBe('begun');
});
