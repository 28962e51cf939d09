import pRetry from 'p-retry';
import type { Logger } from 'winston';
import type { Backend } from '../backend.ts';
import { logSetback } from '../repeat.ts';
import { StoreUnavailableError } from '../store.ts';
import { Connections } from './connections.ts';
import { LaneQueue } from './lane-queue.ts';
import { migrate, QUEUE_SCHEMA, STORE_SCHEMA } from './migrations.ts';
import { isRefusal } from './outage.ts';
import { Database } from './session.ts';
import { createPostgresStore } from './store.ts';

const STORE_CONNECTIONS = 8;
/** Its own, so that a flood of requests cannot keep locks from being renewed. Each lane listens on one. */
const QUEUE_CONNECTIONS = 5;
const MIGRATION_PATIENCE_MS = 300_000;
const START_PATIENCE_MS = 60_000;

/** Waits a while for a database that is starting too. */
export async function openPostgresBackend(url: string, lockMs: number, log: Logger): Promise<Backend> {
  try {
    return await pRetry(() => open(url, lockMs, log), {
      retries: Infinity,
      maxTimeout: 2000,
      maxRetryTime: START_PATIENCE_MS,
      shouldRetry({ error }) {
        if (!(error instanceof StoreUnavailableError) || isRefusal(error)) return false;
        logSetback(log, error);
        return true;
      },
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(`The database at DATABASE_URL cannot be used: ${reason}`, { cause });
  }
}

async function open(url: string, lockMs: number, log: Logger): Promise<Backend> {
  const setup = new Connections(url);
  const migrator = setup.createPool({ schema: STORE_SCHEMA, size: 2, patienceMs: MIGRATION_PATIENCE_MS });
  await migrate(migrator, log).finally(() => setup.close());

  const connections = new Connections(url);
  const storePool = connections.createPool({ schema: STORE_SCHEMA, size: STORE_CONNECTIONS });
  const queuePool = connections.createPool({ schema: QUEUE_SCHEMA, size: QUEUE_CONNECTIONS });
  const lanes = {
    short: new LaneQueue('short', queuePool, lockMs),
    long: new LaneQueue('long', queuePool, lockMs),
  };
  async function close() {
    await Promise.all(Object.values(lanes).map((lane) => lane.close()));
    connections.close();
  }

  try {
    await Promise.all(Object.values(lanes).map((lane) => lane.open()));
  } catch (error) {
    await close();
    throw error;
  }
  return {
    store: createPostgresStore(new Database(storePool)),
    queue: { add: (entry) => lanes[entry.lane].add(entry), take: (lane, signal) => lanes[lane].take(signal) },
    close,
  };
}
