import pLimit from 'p-limit';
import { Piscina } from 'piscina';
import type { Logger } from 'winston';
import { bytesIn } from '../../pool/bytes.ts';
import { workerBeside } from '../../pool/worker-file.ts';
import { Connection } from '../../sqlite/connection.ts';
import { fileFaultOf } from '../../sqlite/faults.ts';
import { StoreFullError, StoreUnavailableError } from '../store.ts';
import { MEGABYTE } from './disk.ts';
import type { Call, Operations, Reply } from './worker.ts';

const PATIENCE_MS = 2000;
const MIGRATION_PATIENCE_MS = 60_000;

type Values<Name extends keyof Operations> =
  Parameters<Operations[Name]> extends [Connection, ...infer Rest] ? Rest : never;

/**
 * The database file. Small reads run on the calling thread: with a write-ahead log they never wait for a
 * writer. All else goes to a thread of its own, so that storing a large request does not hold up a poll.
 */
export class SqliteFile {
  readonly #writer: Piscina<Call, Reply>;
  readonly #reader: Connection;
  readonly #largeCalls = pLimit(1);

  private constructor(writer: Piscina<Call, Reply>, file: string) {
    this.#writer = writer;
    this.#reader = new Connection(file, { readOnly: true, patienceMs: 50 });
  }

  static async open(file: string, log: Logger): Promise<SqliteFile> {
    const writer = new Piscina<Call, Reply>({
      filename: workerBeside(import.meta.url),
      workerData: { file },
      minThreads: 1,
      maxThreads: 1,
      atomics: 'disabled',
      stricterFIFO: true,
    });
    const call = async (name: Call['name']) =>
      unwrap(await writer.run({ name, values: [], deadline: Date.now() + MIGRATION_PATIENCE_MS }));
    try {
      await call('migrate');
      if (await call('shouldRebuild')) {
        log.info('Rebuilding the store, so that it can shrink');
        // The store works as it is, and the next start tries again.
        await call('rebuild').catch((error) => log.warn('The store was not rebuilt', { error }));
      }
      return new SqliteFile(writer, file);
    } catch (error) {
      await writer.destroy();
      throw error;
    }
  }

  async read<Value>(query: (sql: Connection) => Value): Promise<Value> {
    try {
      return query(this.#reader);
    } catch (error) {
      throw error instanceof Error && fileFaultOf(error) ? new StoreUnavailableError(error.message) : error;
    }
  }

  call<Name extends keyof Operations>(name: Name, ...values: Values<Name>) {
    return this.move(bytesIn(values), name, ...values);
  }

  /** Large documents join the thread's queue one at a time, so a small call never stands behind more than one. */
  async move<Name extends keyof Operations>(bytes: number, name: Name, ...values: Values<Name>) {
    const call = { name, values, deadline: Date.now() + PATIENCE_MS };
    const send = () => this.#writer.run(call);
    return unwrap(await (bytes > MEGABYTE ? this.#largeCalls(send) : send())) as ReturnType<Operations[Name]>;
  }

  async close(): Promise<void> {
    this.#reader.close();
    await this.#largeCalls(() => undefined);
    await this.#writer.close();
  }
}

function unwrap(reply: Reply): unknown {
  if ('outage' in reply) throw new (reply.isFull ? StoreFullError : StoreUnavailableError)(reply.outage);
  return reply.value;
}
