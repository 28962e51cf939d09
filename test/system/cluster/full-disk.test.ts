import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFile, chown, mkdir, readdir, readFile, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../support/folder.ts';
import { useCluster } from './support/cluster.ts';
import { COMMAND, startInstance } from './support/instance.ts';
import { POSTGRES_USER, query } from './support/postgres.ts';
import { shortTask } from './support/tasks.ts';

const MEGABYTE = 2 ** 20;
const UP = { readyz: 200, storeUp: '1' };
const DOWN = { readyz: 503, storeUp: '0' };

const cluster = useCluster();

const asRoot = (...words) =>
  execFileSync(...(process.getuid() === 0 ? [words[0], words.slice(1)] : ['sudo', words]));

/** A disk of its own, in memory. `fill` takes all that is free, as another program might. */
async function smallDisk(megabytes) {
  const folder = await scratchFolder();
  asRoot('mount', '-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', folder);
  onTestFinished(() => asRoot('umount', '--lazy', folder));
  const filler = join(folder, 'filler');
  return {
    folder,
    async fill() {
      await expect(appendFile(filler, Buffer.alloc(megabytes * MEGABYTE + 1))).rejects.toThrow('ENOSPC');
      expect((await statfs(folder)).bavail).toBe(0);
    },
  };
}

async function start(variables) {
  const instance = await startInstance(variables);
  onTestFinished(() => instance.kill());
  return instance;
}

/** An unknown field makes the request large, and does not compress. */
const bulkyTask = (megabytes, mark = '') => ({
  ...shortTask(),
  padding: mark + randomBytes(0.75 * megabytes * MEGABYTE).toString('base64'),
});

async function health({ url }) {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return {
    readyz: (await fetch(`${url}/readyz`)).status,
    storeUp: /^roundsman_store_up (\d)/m.exec(metrics)[1],
  };
}

async function expectFull(response) {
  expect([response.status, (await response.json()).error.message]).toEqual([
    503,
    expect.stringMatching('disk is full'),
  ]);
}

const erase = async (client, id) => (await client.call(`/tasks/${id}`, { method: 'DELETE' })).status;

test.for([false, true])(
  'SQLite: on a disk that another program filled, deleting a task revives the service (restarted: %s)',
  async (isRestarted) => {
    const disk = await smallDisk(80);
    let instance = await start({ DATA_DIR: disk.folder });
    const large = await instance.client.submit(bulkyTask(20, 'private address'));
    const small = await instance.client.submit(shortTask());
    await instance.client.waitForEnd(large);
    const result = await instance.client.waitForResult(small);
    expect(await health(instance)).toEqual(UP);

    if (isRestarted) await instance.kill('SIGTERM');
    await disk.fill();
    if (isRestarted) instance = await start({ DATA_DIR: disk.folder });
    const { client } = instance;
    expect(await health(instance)).toEqual(DOWN);
    // It takes what the store has given up since.
    await disk.fill();
    await expectFull(await client.post(shortTask()));
    expect(await client.waitForResult(small)).toEqual(result);

    expect(await erase(client, large)).toBe(204);
    expect(await health(instance)).toEqual(UP);
    expect((await client.waitForEnd(await client.submit(shortTask()))).status).toBe('completed');
    expect(await client.waitForResult(small)).toEqual(result);
    for (const name of (await readdir(disk.folder)).filter((each) => each.startsWith('roundsman.sqlite'))) {
      expect((await readFile(join(disk.folder, name))).includes('private address'), name).toBe(false);
    }
  },
);

test('SQLite: tasks that fill the disk are refused in time, and all that were accepted can be deleted', async () => {
  const instance = await start({ DATA_DIR: (await smallDisk(24)).folder, SOLVER_THREADS: '0' });
  const { client } = instance;
  const ids = [];
  for (const megabytes of [2, 0.25]) {
    let response = await client.post(bulkyTask(megabytes));
    for (; response.ok && ids.length < 100; response = await client.post(bulkyTask(megabytes))) {
      ids.push((await response.json()).id);
    }
    await expectFull(response);
  }
  expect(await health(instance)).toEqual(DOWN);
  for (const id of ids) expect(await erase(client, id)).toBe(204);
  expect(await health(instance)).toEqual(UP);
});

test('SQLite: a first start on a full or read-only disk names DATA_DIR and the cause', async () => {
  const disk = await smallDisk(1);
  const failure = () =>
    spawnSync(process.execPath, [COMMAND, 'serve'], {
      env: { DATA_DIR: disk.folder, PORT: '0' },
      timeout: 60_000,
    }).stderr.toString();
  await disk.fill();
  expect(failure()).toMatch(new RegExp(`DATA_DIR \\(${disk.folder}\\) cannot be used: .* The disk is full`));
  asRoot('mount', '-o', 'remount,ro', disk.folder);
  expect(failure()).toContain(`DATA_DIR (${disk.folder}) cannot be used: read-only file system`);
});

test('PostgreSQL: an instance that has met a full disk is unready until a delete makes room', async () => {
  const disk = await smallDisk(40);
  const space = join(disk.folder, 'space');
  await mkdir(space);
  if (POSTGRES_USER) await chown(space, POSTGRES_USER.uid, POSTGRES_USER.gid);
  await query(cluster.databaseUrl, `CREATE TABLESPACE small LOCATION '${space}'`);
  const DATABASE_URL = await cluster.postgres.createDatabase('TABLESPACE small');
  const instance = await cluster.start({ DATABASE_URL, SOLVER_THREADS: '0' });
  const { client } = instance;
  const large = await client.submit(bulkyTask(8));
  // As in a database that has been in use: a table's first vacuum needs room for its maps.
  await query(DATABASE_URL, 'VACUUM roundsman.chunks');

  await disk.fill();
  await expectFull(await client.post(bulkyTask(1)));
  expect(await health(instance)).toEqual(DOWN);
  expect(await erase(client, large)).toBe(204);
  await query(DATABASE_URL, 'VACUUM roundsman.chunks');
  expect(await health(instance)).toEqual(UP);
  await client.submit(bulkyTask(1));
});

test('PostgreSQL: an instance on a read-only database is unready', async () => {
  const instance = await cluster.start({ SOLVER_THREADS: '0' });
  async function setReadOnly(value) {
    await query(cluster.databaseUrl, `ALTER SYSTEM SET default_transaction_read_only = ${value}`);
    await query(cluster.databaseUrl, 'SELECT pg_reload_conf()');
  }
  onTestFinished(() => setReadOnly(false));
  await setReadOnly(true);
  await expect.poll(() => health(instance)).toEqual(DOWN);
  await setReadOnly(false);
  await expect.poll(() => health(instance)).toEqual(UP);
});
