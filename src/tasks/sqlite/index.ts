import { accessSync, constants, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Logger } from 'winston';
import type { Backend } from '../backend.ts';
import { freeBytes, MEGABYTE } from './disk.ts';
import { SqliteFile } from './file.ts';
import { SqliteQueue } from './queue.ts';
import { createSqliteStore } from './store.ts';

const FILE_NAME = 'roundsman.sqlite';

export async function openSqliteBackend(folder: string, lockMs: number, log: Logger): Promise<Backend> {
  const file = await openFile(folder, log).catch((cause) => {
    throw new Error(`DATA_DIR (${folder}) cannot be used: ${explain(folder, cause)}`, { cause });
  });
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

async function openFile(folder: string, log: Logger): Promise<SqliteFile> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  // SQLite would only say that it is unable to open the file, or open it for reading alone.
  accessSync(folder, constants.W_OK | constants.X_OK);
  for (const path of ['', '-wal', '-shm'].map((suffix) => join(folder, FILE_NAME + suffix))) {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw new Error('it is a folder');
    if (found) accessSync(path, constants.R_OK | constants.W_OK);
  }
  return SqliteFile.open(join(folder, FILE_NAME), log);
}

function explain(folder: string, { code, errno, path, message }: NodeJS.ErrnoException): string {
  if (code === 'EEXIST') return 'it is a file, not a folder';
  const refusal = errno && getSystemErrorMap().get(errno)?.[1];
  if (refusal) return path === folder ? refusal : `${path}: ${refusal}`;
  return `${FILE_NAME}: ${message}${freeBytes(folder) < MEGABYTE ? '. The disk is full.' : ''}`;
}
