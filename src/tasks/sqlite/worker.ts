// The thread that does all the writing, and the reading of documents, which may take a while.
import { workerData } from 'piscina';
import { share } from '../../pool/bytes.ts';
import { Connection } from '../../sqlite/connection.ts';
import { fileFaultOf } from '../../sqlite/faults.ts';
import type { DocumentName } from '../store.ts';
import { migrate } from './migrations.ts';
import * as queueWrites from './queue-writes.ts';
import * as taskWrites from './task-writes.ts';

const writes = {
  ...taskWrites,
  ...queueWrites,
  migrate,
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
  emptyLog: (sql: Connection): void => sql.execute('PRAGMA wal_checkpoint(TRUNCATE)'),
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
  const sql = new Connection(workerData.file);
  for (const pragma of [
    'journal_mode = WAL',
    'synchronous = FULL',
    'foreign_keys = ON',
    'secure_delete = ON',
  ]) {
    sql.execute(`PRAGMA ${pragma}`);
  }
  return sql;
}

export default function answer({ name, values, deadline }: Call): Reply {
  try {
    connection ??= connect();
    const sql = connection;
    // Calls that waited in line behind a locked file must not each wait for it afresh.
    sql.execute(`PRAGMA busy_timeout = ${Math.max(0, deadline - Date.now())}`);
    const operate = () => operations[name](sql, ...values);
    return { value: name in writes ? sql.transaction(operate) : operate() };
  } catch (error) {
    if (error instanceof Error && fileFaultOf(error)) return { outage: error.message };
    throw error;
  }
}
