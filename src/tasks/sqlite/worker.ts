// The thread that does all the writing, and the reading of documents, which may take a while.
import { workerData } from 'piscina';
import { bytesIn, share } from '../../pool/bytes.ts';
import { discard } from '../../pool/garbage.ts';
import type { Connection } from '../../sqlite/connection.ts';
import { fileFaultOf } from '../../sqlite/faults.ts';
import { type DocumentName, StoreFullError, StoreUnavailableError } from '../store.ts';
import { MEGABYTE } from './disk.ts';
import { migrate } from './migrations.ts';
import * as queueWrites from './queue-writes.ts';
import { canShrink, rebuild, shrink, usedBytes } from './space.ts';
import * as taskWrites from './task-writes.ts';
import { Writer } from './writer.ts';

const writer = new Writer(workerData.file);

/** Each runs in a transaction. */
const writes = { ...taskWrites, ...queueWrites, migrate };

const others = {
  readDocument(sql: Connection, id: string, name: DocumentName): Uint8Array | undefined {
    const query = 'SELECT bytes FROM documents WHERE task_id = :id AND name = :name';
    const row = sql.get<{ bytes: Uint8Array }>(query, { id, name });
    discard(row?.bytes.length ?? 0);
    return row && share(row.bytes);
  },
  /** Shows that an ordinary task could be stored. */
  ping(sql: Connection): void {
    sql.transaction(() => undefined);
    writer.requireRoom(sql, MEGABYTE / 2);
  },
  shouldRebuild: (sql: Connection) => writer.hasRoomFor(sql, usedBytes(sql)) && !canShrink(sql),
  rebuild,
  shrink,
};

export type Operations = typeof writes & typeof others;

/** What it takes to start and to free space. */
const MAY_USE_RESERVE: (keyof Operations)[] = [
  'migrate',
  'shouldRebuild',
  'cancel',
  'remove',
  'expire',
  'shrink',
];

export interface Call {
  name: keyof Operations;
  values: unknown[];
  deadline: number;
}

export type Reply = { value: unknown } | { outage: string; isFull: boolean };

const operations = { ...writes, ...others } as Record<
  string,
  (sql: Connection, ...values: unknown[]) => unknown
>;

export default function answer({ name, values, deadline }: Call): Reply {
  function perform(sql: Connection) {
    const bytes = bytesIn(values);
    discard(bytes);
    if (bytes > 0) writer.requireRoom(sql, bytes);
    const operate = () => operations[name](sql, ...values);
    return name in writes ? sql.transaction(operate) : operate();
  }

  try {
    const mayUseReserve = MAY_USE_RESERVE.includes(name);
    return {
      value: mayUseReserve ? writer.useWithReserve(deadline, perform) : writer.use(deadline, perform),
    };
  } catch (error) {
    const fault = fileFaultOf(error);
    if (!(error instanceof Error && (fault || error instanceof StoreUnavailableError))) throw error;
    return { outage: error.message, isFull: fault === 'full' || error instanceof StoreFullError };
  }
}
