// What the router has said, in a file that threads and processes share. It may be deleted at any time.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';

const DAY_MS = 86_400_000;
const PATIENCE_MS = 2000;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS answers (
    id INTEGER PRIMARY KEY, topic TEXT NOT NULL, place INTEGER NOT NULL, stored_at INTEGER NOT NULL, figures BLOB NOT NULL
  );
  CREATE INDEX IF NOT EXISTS answers_by_place ON answers (topic, place);`;

const USED_BYTES = `
  SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size`;

const DELETE_OLDEST_TENTH = `
  DELETE FROM answers
  WHERE id <= (SELECT min(id) FROM answers) * 0.9 + (SELECT max(id) FROM answers) * 0.1 + 1`;

export interface CacheOptions {
  /** Without one, the cache holds nothing. */
  file?: string;
  megabytes: number;
  days: number;
  onError?(error: unknown): void;
}

/** Lists of figures, filed under a topic and a place. They are only ever added, and the oldest go first. */
export class RoadCache {
  readonly #options: CacheOptions;
  #database?: Database.Database;

  constructor(options: CacheOptions) {
    this.#options = options;
    if (!options.file || options.megabytes === 0) return;
    try {
      mkdirSync(dirname(options.file), { recursive: true });
      this.#database = new Database(options.file, { timeout: PATIENCE_MS });
      this.#database.pragma('journal_mode = WAL');
      this.#database.pragma('synchronous = NORMAL');
      this.#database.exec(SCHEMA);
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /** Oldest first. */
  read(topic: string, place: number): Float64Array[] {
    const blobs = this.#use((database) =>
      database
        .prepare<unknown[], Buffer>(
          'SELECT figures FROM answers WHERE topic = ? AND place = ? AND stored_at > ? ORDER BY id',
        )
        .pluck()
        .all(topic, place, Date.now() - this.#options.days * DAY_MS),
    );
    // The copy aligns the bytes.
    return (blobs ?? []).map((blob) => new Float64Array(new Uint8Array(blob).buffer));
  }

  add(topic: string, entries: [place: number, figures: number[]][]): void {
    this.#use((database) => {
      const insert = database.prepare(
        'INSERT INTO answers (topic, place, stored_at, figures) VALUES (?, ?, ?, ?)',
      );
      const addAll = database.transaction(() => {
        for (const [place, figures] of entries) {
          insert.run(topic, place, Date.now(), Buffer.from(Float64Array.from(figures).buffer));
        }
        this.#trim(database);
      });
      addAll.immediate();
    });
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  #trim(database: Database.Database): void {
    const usedBytes = database.prepare<[], number>(USED_BYTES).pluck();
    while (Number(usedBytes.get()) > this.#options.megabytes * 2 ** 20) {
      if (database.prepare(DELETE_OLDEST_TENTH).run().changes === 0) return;
    }
  }

  #use<Value>(work: (database: Database.Database) => Value): Value | undefined {
    try {
      return this.#database && work(this.#database);
    } catch (error) {
      this.#giveUp(error);
      return undefined;
    }
  }

  /** A full disk or a damaged file must not fail a task. The next task starts a damaged file afresh. */
  #giveUp(error: unknown): void {
    this.close();
    this.#options.onError?.(error);
    if (error instanceof Database.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code)) {
      for (const suffix of ['', '-wal', '-shm']) rmSync(this.#options.file + suffix, { force: true });
    }
  }
}
