import { setMaxListeners } from 'node:events';
import { Socket } from 'node:net';
import pg from 'pg';

export interface PoolShape {
  /** Where names are looked up. */
  schema: string;
  size: number;
  /** How long to wait for an answer. */
  patienceMs?: number;
}

const PATIENCE_MS = 3000;
/** The server gives up first, so that a statement does not go on after its caller has left. */
const SERVER_LEAD_MS = 500;
/** An instance that freezes inside a transaction holds its locks for no longer than this. */
const IDLE_TRANSACTION_MS = 5000;
const KEEP_ALIVE_MS = 10_000;

/** Whoever next uses a broken connection hears of it. */
const ignore = () => undefined;

/** One instance's connections to the database. None of them waits long for a server that has gone silent. */
export class Connections {
  readonly #url: string;
  readonly #closer = new AbortController();
  readonly #pools: pg.Pool[] = [];

  constructor(url: string) {
    this.#url = url;
    setMaxListeners(0, this.#closer.signal);
  }

  createPool({ schema, size, patienceMs = PATIENCE_MS }: PoolShape): pg.Pool {
    const pool = new pg.Pool({
      connectionString: this.#url,
      fallback_application_name: 'roundsman',
      max: size,
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: patienceMs,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
      stream: () => this.#createSocket(),
      types: createTypes(),
      // Not as start-up options, which the address's own would replace.
      onConnect: (client) =>
        client.on('error', ignore).query(
          `SET search_path = ${schema};
           SET statement_timeout = ${patienceMs - SERVER_LEAD_MS};
           SET idle_in_transaction_session_timeout = ${IDLE_TRANSACTION_MS};
           SET default_transaction_isolation = 'read committed';
           SET datestyle = ISO`,
        ),
    });
    this.#pools.push(pool);
    return pool.on('error', ignore);
  }

  /** Says goodbye on each idle connection, but waits for no reply. */
  close(): void {
    for (const pool of this.#pools.splice(0)) void pool.end();
    this.#closer.abort();
  }

  #createSocket(): Socket {
    const socket = new Socket();
    const destroy = () => socket.destroy();
    this.#closer.signal.addEventListener('abort', destroy);
    return socket.on('close', () => this.#closer.signal.removeEventListener('abort', destroy));
  }
}

/** Counts come as numbers, and times as milliseconds since the epoch. */
function createTypes(): pg.TypeOverrides {
  const { INT8, TIMESTAMPTZ } = pg.types.builtins;
  const types = new pg.TypeOverrides();
  types.setTypeParser(INT8, Number);
  types.setTypeParser(TIMESTAMPTZ, (text) => Number(pg.types.getTypeParser(TIMESTAMPTZ)(text)));
  return types;
}
