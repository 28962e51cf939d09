import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Backend } from '../backend.ts';
import { SqliteFile } from './file.ts';
import { SqliteQueue } from './queue.ts';
import { createSqliteStore } from './store.ts';

export async function openSqliteBackend(folder: string, lockMs: number): Promise<Backend> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const file = await SqliteFile.open(join(folder, 'roundsman.sqlite'));
  const queue = new SqliteQueue(file, lockMs);
  return {
    store: createSqliteStore(file),
    queue,
    close() {
      queue.close();
      return file.close();
    },
  };
}
