import type { Connection } from '../../sqlite/connection.ts';

/** Append only: the file's `user_version` is the number of these that it has had. */
const MIGRATIONS = [
  `CREATE TABLE tasks (
     sequence INTEGER PRIMARY KEY AUTOINCREMENT,
     id TEXT NOT NULL UNIQUE,
     owner TEXT NOT NULL,
     idempotency_key TEXT,
     status TEXT NOT NULL DEFAULT 'queued',
     lane TEXT NOT NULL,
     turn INTEGER NOT NULL,
     in_queue INTEGER NOT NULL DEFAULT 0,
     planned_s REAL NOT NULL,
     facts TEXT NOT NULL,
     run INTEGER NOT NULL DEFAULT 0,
     attempts INTEGER NOT NULL DEFAULT 0,
     stop_requested INTEGER NOT NULL DEFAULT 0,
     progress TEXT,
     failure TEXT,
     webhook_url TEXT,
     notice_due_at INTEGER,
     notice_attempts INTEGER NOT NULL DEFAULT 0,
     created_at INTEGER NOT NULL,
     started_at INTEGER,
     finished_at INTEGER,
     UNIQUE (owner, idempotency_key)
   ) STRICT;
   CREATE INDEX tasks_by_owner ON tasks (owner, sequence);
   CREATE INDEX tasks_by_finish ON tasks (finished_at);
   CREATE INDEX tasks_by_turn ON tasks (status, lane, turn);
   CREATE INDEX tasks_by_notice ON tasks (notice_due_at) WHERE notice_due_at IS NOT NULL;

   CREATE TABLE documents (
     task_id TEXT NOT NULL REFERENCES tasks (id) ON DELETE CASCADE,
     name TEXT NOT NULL,
     bytes BLOB NOT NULL,
     PRIMARY KEY (task_id, name)
   ) STRICT;

   CREATE TABLE queue (
     sequence INTEGER PRIMARY KEY,
     id TEXT NOT NULL,
     lane TEXT NOT NULL,
     turn INTEGER NOT NULL,
     lock TEXT,
     locked_until INTEGER NOT NULL DEFAULT 0,
     UNIQUE (id, lane)
   ) STRICT;
   CREATE INDEX queue_by_turn ON queue (lane, turn, sequence);

   CREATE TABLE call_windows (
     owner TEXT PRIMARY KEY,
     count INTEGER NOT NULL,
     closes_at INTEGER NOT NULL
   ) STRICT;`,

  `ALTER TABLE tasks ADD COLUMN plan_id TEXT;
   ALTER TABLE tasks ADD COLUMN name TEXT;
   ALTER TABLE tasks ADD COLUMN is_draft INTEGER NOT NULL DEFAULT 0;
   CREATE INDEX tasks_by_plan ON tasks (plan_id, sequence) WHERE plan_id IS NOT NULL;
   CREATE INDEX tasks_drafted ON tasks (finished_at) WHERE is_draft;`,
];

/** Runs inside a write transaction, so processes that start together take turns. */
export function migrate(sql: Connection): void {
  const version = sql.number('PRAGMA user_version');
  if (version > MIGRATIONS.length) {
    throw new Error(`it was written by a newer Roundsman (schema ${version}). Upgrade this one.`);
  }
  // On a full disk the store must still open, so that tasks can be deleted.
  if (version === MIGRATIONS.length) return;
  for (const migration of MIGRATIONS.slice(version)) sql.execute(migration);
  sql.execute(`PRAGMA user_version = ${MIGRATIONS.length}`);
}
