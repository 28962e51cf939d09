// What a router or a geocoder has said, in a file that threads and processes share. It may be deleted at any time.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { Connection } from '../sqlite/connection.ts';
import { fileFaultOf } from '../sqlite/faults.ts';

const DAY_MS = 86_400_000;
const PATIENCE_MS = 2000;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS answers (
    id INTEGER PRIMARY KEY, topic TEXT NOT NULL, place INTEGER NOT NULL, stored_at INTEGER NOT NULL, figures BLOB NOT NULL
  );
  CREATE INDEX IF NOT EXISTS answers_by_place ON answers (topic, place);`;

const INSERT = 'INSERT INTO answers (topic, place, stored_at, figures) VALUES (:topic, :place, :now, :bytes)';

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

/** Answers, filed under a topic and a place. They are only ever added, and the oldest go first. */
export class AnswerCache {
  readonly #options: CacheOptions;
  #database?: Connection;

  constructor(options: CacheOptions) {
    this.#options = options;
    if (!options.file || options.megabytes === 0) return;
    try {
      mkdirSync(dirname(options.file), { recursive: true });
      this.#database = new Connection(options.file, { patienceMs: PATIENCE_MS });
      this.#database.execute(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; ${SCHEMA}`);
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /** Oldest first. */
  read(topic: string, place: number): Uint8Array[] {
    const rows = this.#use((database) =>
      database.all<{ figures: Uint8Array }>(
        'SELECT figures FROM answers WHERE topic = :topic AND place = :place AND stored_at > :since ORDER BY id',
        { topic, place, since: Date.now() - this.#options.days * DAY_MS },
      ),
    );
    return (rows ?? []).map(({ figures }) => figures);
  }

  add(topic: string, entries: [place: number, bytes: Buffer][]): void {
    this.#use((database) => {
      database.transaction(() => {
        for (const [place, bytes] of entries) database.run(INSERT, { topic, place, now: Date.now(), bytes });
        this.#trim(database);
      });
    });
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  #trim(database: Connection): void {
    while (database.number(USED_BYTES) > this.#options.megabytes * 2 ** 20) {
      if (database.run(DELETE_OLDEST_TENTH) === 0) return;
    }
  }

  #use<Value>(work: (database: Connection) => Value): Value | undefined {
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
    if (fileFaultOf(error) === 'damaged') {
      for (const suffix of ['', '-wal', '-shm']) rmSync(this.#options.file + suffix, { force: true });
    }
  }
}
