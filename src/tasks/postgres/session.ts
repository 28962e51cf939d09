import type pg from 'pg';
import { StoreFullError } from '../store.ts';
import { reach } from './outage.ts';

/** Runs statements, on a pool or inside one transaction. */
export class Session {
  /** What the statements on one pool have learnt of the server's disk. */
  readonly disk: { wasFull: boolean };
  readonly #driver: pg.Pool | pg.PoolClient;

  constructor(driver: pg.Pool | pg.PoolClient, disk = { wasFull: false }) {
    this.disk = disk;
    this.#driver = driver;
  }

  async all<Row>(sql: string, values: unknown[] = []): Promise<Row[]> {
    return (await this.#query(sql, values)).rows;
  }

  async get<Row>(sql: string, values: unknown[] = []): Promise<Row | undefined> {
    return (await this.all<Row>(sql, values)).at(0);
  }

  /** For a statement that always gives a row. */
  async one<Row>(sql: string, values: unknown[] = []): Promise<Row> {
    return (await this.all<Row>(sql, values))[0];
  }

  /** Gives the number of rows changed. */
  async run(sql: string, values: unknown[] = []): Promise<number> {
    return (await this.#query(sql, values)).rowCount ?? 0;
  }

  async #query(sql: string, values: unknown[]): Promise<pg.QueryResult> {
    try {
      return await reach(this.#driver.query(sql, values));
    } catch (error) {
      this.disk.wasFull ||= error instanceof StoreFullError;
      throw error;
    }
  }
}

export class Database extends Session {
  readonly #pool: pg.Pool;

  constructor(pool: pg.Pool) {
    super(pool);
    this.#pool = pool;
  }

  async transaction<Value>(work: (sql: Session) => Promise<Value>): Promise<Value> {
    const client = await reach(this.#pool.connect());
    const sql = new Session(client, this.disk);
    let committed = false;
    try {
      await sql.run('BEGIN');
      const value = await work(sql);
      await sql.run('COMMIT');
      committed = true;
      return value;
    } finally {
      // Dropping the connection rolls back, and needs no answer from the server.
      client.release(!committed);
    }
  }
}
