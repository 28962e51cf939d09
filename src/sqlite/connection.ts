import { type Database, DatabaseSync, type Statement } from './driver.ts';

export interface ConnectionOptions {
  readOnly?: boolean;
  /** How long a statement waits for a lock. */
  patienceMs?: number;
}

/** One thread's connection. It prepares each statement once, and binds the `values` that it names as `:name`. */
export class Connection {
  readonly #database: Database;
  readonly #prepared = new Map<string, { statement: Statement; names: string[] }>();

  constructor(file: string, { readOnly = false, patienceMs = 5000 }: ConnectionOptions = {}) {
    this.#database = new DatabaseSync(file, { readOnly, timeout: patienceMs });
  }

  get<Row>(sql: string, values: object = {}): Row | undefined {
    const [statement, bound] = this.#bind(sql, values);
    return statement.get(bound);
  }

  /** For a statement that always gives a row. */
  one<Row>(sql: string, values: object = {}): Row {
    return this.get(sql, values) as Row;
  }

  /** For a statement that gives one number, such as a pragma. */
  number(sql: string, values: object = {}): number {
    return Number(Object.values(this.one<object>(sql, values))[0]);
  }

  all<Row>(sql: string, values: object = {}): Row[] {
    const [statement, bound] = this.#bind(sql, values);
    return statement.all(bound);
  }

  /** Gives the number of rows changed. */
  run(sql: string, values: object = {}): number {
    const [statement, bound] = this.#bind(sql, values);
    return Number(statement.run(bound).changes);
  }

  /** For any number of statements that take no values. */
  execute(script: string): void {
    this.#database.exec(script);
  }

  /** Takes the write lock first, so that what `work` reads stays true. */
  transaction<Value>(work: () => Value): Value {
    this.execute('BEGIN IMMEDIATE');
    try {
      const value = work();
      this.execute('COMMIT');
      return value;
    } finally {
      // SQLite rolls back by itself after some errors.
      if (this.#database.isTransaction) this.execute('ROLLBACK');
    }
  }

  close(): void {
    this.#database.close();
  }

  #bind(sql: string, values: object): [Statement, Record<string, unknown>] {
    const prepared = this.#prepared.get(sql) ?? {
      statement: this.#database.prepare(sql),
      names: sql.match(/(?<=:)[a-z]\w*/gi) ?? [],
    };
    this.#prepared.set(sql, prepared);
    return [prepared.statement, Object.fromEntries(prepared.names.map((name) => [name, pick(values, name)]))];
  }
}

/** A driver may store NULL for a value that was forgotten, and cut text short at a NUL, without a word. */
function pick(values: object, name: string): unknown {
  const value: unknown = Reflect.get(values, name);
  if (value === undefined) throw new TypeError(`There is no value for :${name}`);
  if (typeof value === 'string' && value.includes('\0')) throw new TypeError(`:${name} holds a NUL`);
  return value;
}
