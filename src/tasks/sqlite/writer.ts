import { dirname } from 'node:path';
import { Connection } from '../../sqlite/connection.ts';
import { fileFaultOf } from '../../sqlite/faults.ts';
import { StoreFullError, StoreUnavailableError } from '../store.ts';
import { Disk, freeBytes, MEGABYTE } from './disk.ts';
import { emptyLog } from './space.ts';

const PRAGMAS = [
  'journal_mode = WAL',
  `journal_size_limit = ${4 * MEGABYTE}`,
  'synchronous = FULL',
  'foreign_keys = ON',
  'secure_delete = ON',
];

const isRefusedByDisk = (error: unknown) => ['full', 'disk', 'unopened'].includes(fileFaultOf(error) ?? '');

/** The connection that writes, and the disk under it. */
export class Writer {
  readonly #file: string;
  readonly #disk: Disk;
  #connection?: Connection;
  /** The disk has refused a write, and has not been seen to take one since. */
  #isInDoubt = false;

  constructor(file: string) {
    this.#file = file;
    this.#disk = new Disk(dirname(file));
  }

  /** `deadline` bounds the wait for a lock: calls that stood in line behind one must not each wait afresh. */
  use<Value>(deadline: number, work: (sql: Connection) => Value): Value {
    try {
      const patienceMs = Math.max(0, deadline - Date.now());
      this.#connection ??= this.#connect(patienceMs);
      this.#connection.execute(`PRAGMA busy_timeout = ${patienceMs}`);
      return work(this.#connection);
    } catch (error) {
      this.#isInDoubt ||= isRefusedByDisk(error);
      throw error;
    }
  }

  /** For work that frees space, or that has to come before such work. On a full disk it draws on the reserve. */
  useWithReserve<Value>(deadline: number, work: (sql: Connection) => Value): Value {
    try {
      return this.use(deadline, work);
    } catch (error) {
      if (!isRefusedByDisk(error)) throw error;
    }
    for (;;) {
      try {
        return this.use(deadline, (sql) => frugally(sql, work));
      } catch (error) {
        if (!isRefusedByDisk(error) || !this.#disk.draw()) throw error;
      }
    }
  }

  hasRoomFor(sql: Connection, bytes: number): boolean {
    return this.#disk.hasRoomFor(bytes) || (emptyLog(sql) && this.#disk.hasRoomFor(bytes));
  }

  /** A document is refused before it is written: a log that the file has no room for could never be emptied. */
  requireRoom(sql: Connection, bytes: number): void {
    if (!this.hasRoomFor(sql, bytes)) {
      const free = Math.floor(freeBytes(dirname(this.#file)) / MEGABYTE);
      throw new StoreFullError(`The disk of DATA_DIR has too little room (${free} MB are free)`);
    }
    this.#isInDoubt &&= !this.#disk.takesWrites();
    if (this.#isInDoubt) throw new StoreUnavailableError('The disk of DATA_DIR takes no writes');
  }

  #connect(patienceMs: number): Connection {
    const sql = new Connection(this.#file, { patienceMs });
    try {
      // This lets the file shrink. It has to come before the first write.
      if (sql.number('PRAGMA page_count') === 0) sql.execute('PRAGMA auto_vacuum = INCREMENTAL');
      for (const pragma of PRAGMAS) sql.execute(`PRAGMA ${pragma}`);
      return sql;
    } catch (error) {
      sql.close();
      throw error;
    }
  }
}

/** Overwriting what is erased takes its size again in the log. Shrinking the file removes it without that. */
function frugally<Value>(sql: Connection, work: (sql: Connection) => Value): Value {
  emptyLog(sql);
  sql.execute('PRAGMA secure_delete = FAST');
  try {
    return work(sql);
  } finally {
    sql.execute('PRAGMA secure_delete = ON');
  }
}
