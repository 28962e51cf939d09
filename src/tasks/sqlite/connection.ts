import Database, { type Statement } from 'better-sqlite3';

/** One thread's connection. It prepares each statement once. */
export class Connection {
  readonly database: Database.Database;
  readonly #statements = new Map<string, Statement>();

  constructor(file: string, options: Database.Options) {
    this.database = new Database(file, options);
  }

  get<Row>(sql: string, values: object = {}): Row | undefined {
    return this.#prepare(sql).get(values) as Row | undefined;
  }

  /** For a statement that always gives a row. */
  one<Row>(sql: string, values: object = {}): Row {
    return this.#prepare(sql).get(values) as Row;
  }

  all<Row>(sql: string, values: object = {}): Row[] {
    return this.#prepare(sql).all(values) as Row[];
  }

  /** Gives the number of rows changed. */
  run(sql: string, values: object = {}): number {
    return this.#prepare(sql).run(values).changes;
  }

  #prepare(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

const OUTAGE = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|CANTOPEN|READONLY|CORRUPT|NOTADB)/;

/** The file is at fault, not the statement. */
export const isOutage = (error: unknown): error is Error =>
  error instanceof Database.SqliteError && OUTAGE.test(error.code);
