import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Connection } from '../../src/sqlite/connection.ts';
import { openSqliteBackend } from '../../src/tasks/sqlite/index.ts';
import { StoreUnavailableError } from '../../src/tasks/store.ts';
import { createLog } from '../../src/telemetry/log.ts';
import { makeFolder, removeFolder, scratchFolder } from '../support/folder.ts';
import { bytesOf, create } from './contract/fixtures.ts';
import { describeBackend } from './contract/index.ts';

const log = createLog('error', new PassThrough());

describeBackend('SQLite', async () => {
  const folder = await makeFolder();
  return { open: (lockMs) => openSqliteBackend(folder, lockMs, log), dispose: () => removeFolder(folder) };
});

async function openWithFile() {
  const folder = await scratchFolder();
  const backend = await openSqliteBackend(folder, 1000, log);
  const database = new Connection(join(folder, 'roundsman.sqlite'));
  onTestFinished(async () => {
    database.close();
    await backend.close();
  });
  return { folder, store: backend.store, database };
}

test('while another process locks the file, reads go on and writes are refused', async () => {
  const { store, database } = await openWithFile();
  const { id } = await create(store);
  database.execute('BEGIN IMMEDIATE');
  expect((await store.find(id)).status).toBe('queued');
  await expect(create(store)).rejects.toThrow(StoreUnavailableError);
  database.execute('ROLLBACK');
  expect(await store.cancel(id)).toBe(true);
});

test.for([
  ['stored', (store, request) => create(store, { request })],
  ['read', (store, _, id) => store.readDocument(id, 'request')],
])('a small task does not wait for all the large ones that are being %s', async ([, move]) => {
  const { store } = await openWithFile();
  const request = new Uint8Array(2 ** 21);
  const { id } = await create(store, { request });
  let done = 0;
  const large = Array.from({ length: 6 }, () => move(store, request, id).then(() => done++));
  await setImmediate();
  await create(store);
  expect(done).toBeLessThan(large.length - 2);
  await Promise.all(large);
});

test('a file from a later release is refused', async () => {
  const { folder, database } = await openWithFile();
  database.execute('PRAGMA user_version = 999');
  await expect(openSqliteBackend(folder, 1000, log)).rejects.toThrow(/newer Roundsman \(schema 999\)/);
});

test('a removed request leaves no trace in the files', async () => {
  const { folder, store } = await openWithFile();
  const isOnDisk = async () => {
    const names = (await readdir(folder)).filter((name) => !name.endsWith('-shm'));
    const files = await Promise.all(names.map((name) => readFile(join(folder, name))));
    return files.some((bytes) => bytes.includes('private address'));
  };
  const { id } = await create(store, { request: bytesOf('private address '.repeat(2000)) });
  expect(await isOnDisk()).toBe(true);
  await store.remove(id);
  expect(await isOnDisk()).toBe(false);
});

test('a removed request gives its room back to the disk', async () => {
  const { folder, store } = await openWithFile();
  const [first, second] = [bytesOf('first '.repeat(1e6)), bytesOf('second '.repeat(1e5))];
  const [removed, kept] = [await create(store, { request: first }), await create(store, { request: second })];
  await store.remove(removed.id);
  expect((await stat(join(folder, 'roundsman.sqlite'))).size).toBeLessThan(2 * second.length);
  expect(Buffer.compare(await store.readDocument(kept.id, 'request'), second)).toBe(0);
});

test.for([
  ['a file', (path) => writeFile(path, ''), 'it is a file, not a folder'],
  ['below a file', (path) => writeFile(dirname(path), ''), 'not a directory'],
  [
    'a folder in place of the store',
    (path) => mkdir(join(path, 'roundsman.sqlite'), { recursive: true }),
    'roundsman.sqlite: it is a folder',
  ],
  [
    'a folder with a damaged store',
    (path) => mkdir(path).then(() => writeFile(join(path, 'roundsman.sqlite'), 'Not a store. '.repeat(100))),
    'roundsman.sqlite: file is not a database',
  ],
])('a DATA_DIR that is %s is named, with the cause', async ([name, spoil, cause]) => {
  const path = join(await scratchFolder(), name === 'below a file' ? 'file/data' : 'data');
  await spoil(path);
  await expect(openSqliteBackend(path, 1000, log)).rejects.toThrow(
    `DATA_DIR (${path}) cannot be used: ${cause}`,
  );
});
