// The thread that does all the writing, and the reading of documents, which may take a while.
import { workerData } from 'piscina';
import { share } from '../../pool/bytes.ts';
import type { DocumentName } from '../store.ts';
import { Connection, isOutage } from './connection.ts';
import { migrate } from './migrations.ts';
import * as queueWrites from './queue-writes.ts';
import * as taskWrites from './task-writes.ts';

const writes = {
  ...taskWrites,
  ...queueWrites,
  migrate: (sql: Connection) => migrate(sql.database),
  /** Opening the transaction shows that the file can be written. */
  ping: (_sql: Connection) => undefined,
};

const others = {
  readDocument(sql: Connection, id: string, name: DocumentName): Uint8Array | undefined {
    const query = 'SELECT bytes FROM documents WHERE task_id = :id AND name = :name';
    const row = sql.get<{ bytes: Uint8Array }>(query, { id, name });
    return row && share(row.bytes);
  },
  /** Erased data would otherwise linger in the log. */
  emptyLog: (sql: Connection): void => void sql.database.pragma('wal_checkpoint(TRUNCATE)'),
};

export type Operations = typeof writes & typeof others;

export interface Call {
  name: keyof Operations;
  values: unknown[];
  deadline: number;
}

export type Reply = { value: unknown } | { outage: string };

const operations = { ...writes, ...others } as Record<
  string,
  (sql: Connection, ...values: unknown[]) => unknown
>;
let connection: Connection | undefined;

function connect(): Connection {
  const sql = new Connection(workerData.file, {});
  for (const pragma of [
    'journal_mode = WAL',
    'synchronous = FULL',
    'foreign_keys = ON',
    'secure_delete = ON',
  ]) {
    sql.database.pragma(pragma);
  }
  return sql;
}

export default function answer({ name, values, deadline }: Call): Reply {
  try {
    connection ??= connect();
    const sql = connection;
    // Calls that waited in line behind a locked file must not each wait for it afresh.
    sql.database.pragma(`busy_timeout = ${Math.max(0, deadline - Date.now())}`);
    const operate = () => operations[name](sql, ...values);
    return { value: name in writes ? sql.database.transaction(operate).immediate() : operate() };
  } catch (error) {
    if (isOutage(error)) return { outage: error.message };
    // The driver's own errors lose their message on the way to another thread.
    throw new Error(error instanceof Error ? error.message : String(error));
  }
}
