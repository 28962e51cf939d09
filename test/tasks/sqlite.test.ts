import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Connection } from '../../src/sqlite/connection.ts';
import { openSqliteBackend } from '../../src/tasks/sqlite/index.ts';
import { StoreUnavailableError } from '../../src/tasks/store.ts';
import { makeFolder, removeFolder, scratchFolder } from '../support/folder.ts';
import { bytesOf, create } from './contract/fixtures.ts';
import { describeBackend } from './contract/index.ts';

describeBackend('SQLite', async () => {
  const folder = await makeFolder();
  return { open: (lockMs) => openSqliteBackend(folder, lockMs), dispose: () => removeFolder(folder) };
});

async function openWithFile() {
  const folder = await scratchFolder();
  const backend = await openSqliteBackend(folder, 1000);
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

test('a file from a later release is refused', async () => {
  const { folder, database } = await openWithFile();
  database.execute('PRAGMA user_version = 999');
  await expect(openSqliteBackend(folder, 1000)).rejects.toThrow(/newer Roundsman \(schema 999\)/);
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
