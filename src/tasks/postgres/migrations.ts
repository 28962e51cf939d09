import { LATEST_SCHEMA_VERSION, runMigrations } from 'bullmq';
import type pg from 'pg';
import type { Logger } from 'winston';
import { reach } from './outage.ts';
import { Database, type Session } from './session.ts';
import { reportWaits } from './waits.ts';

export const STORE_SCHEMA = 'roundsman';
export const QUEUE_SCHEMA = 'bullmq';
/** The tables that list the migrations which each schema has had. */
const STORE_LEDGER = `${STORE_SCHEMA}.migrations`;
const QUEUE_LEDGER = `${QUEUE_SCHEMA}.migration`;

/** Append only, and fit for the release before: in a rolling upgrade it goes on running beside this one. */
const MIGRATIONS = [
  `CREATE TABLE tasks (
     id text PRIMARY KEY,
     sequence bigint GENERATED ALWAYS AS IDENTITY,
     owner text NOT NULL,
     idempotency_key text,
     status text NOT NULL DEFAULT 'queued',
     lane text NOT NULL,
     turn bigint NOT NULL,
     in_queue boolean NOT NULL DEFAULT false,
     planned_s double precision NOT NULL,
     facts text NOT NULL,
     run integer NOT NULL DEFAULT 0,
     attempts integer NOT NULL DEFAULT 0,
     stop_requested boolean NOT NULL DEFAULT false,
     progress text,
     failure text,
     webhook_url text,
     notice_due_at timestamptz,
     notice_attempts integer NOT NULL DEFAULT 0,
     created_at timestamptz NOT NULL DEFAULT now(),
     started_at timestamptz,
     finished_at timestamptz,
     UNIQUE (owner, idempotency_key)
   );
   CREATE INDEX tasks_by_owner ON tasks (owner, sequence);
   CREATE INDEX tasks_by_finish ON tasks (finished_at) WHERE finished_at IS NOT NULL;
   CREATE INDEX tasks_by_notice ON tasks (notice_due_at) WHERE notice_due_at IS NOT NULL;
   CREATE INDEX tasks_by_turn ON tasks (lane, turn) WHERE status = 'queued';
   CREATE INDEX tasks_unfinished ON tasks (owner, lane, turn) WHERE status IN ('queued', 'started');
   CREATE INDEX tasks_unqueued ON tasks (sequence) WHERE status = 'queued' AND NOT in_queue;

   CREATE TABLE documents (
     id uuid PRIMARY KEY,
     task_id text REFERENCES tasks ON DELETE CASCADE,
     name text NOT NULL,
     size integer NOT NULL,
     created_at timestamptz NOT NULL DEFAULT now(),
     UNIQUE (task_id, name)
   );

   CREATE TABLE chunks (
     document_id uuid REFERENCES documents ON DELETE CASCADE,
     start integer,
     bytes bytea NOT NULL,
     PRIMARY KEY (document_id, start)
   );

   -- A crash of the server may forget a minute's counts. In return, counting never waits for the disk.
   CREATE UNLOGGED TABLE call_windows (
     owner text PRIMARY KEY,
     count integer NOT NULL,
     closes_at timestamptz NOT NULL
   );`,

  `ALTER TABLE tasks
     ADD COLUMN plan_id text,
     ADD COLUMN name text,
     ADD COLUMN is_draft boolean NOT NULL DEFAULT false;
   CREATE INDEX tasks_by_plan ON tasks (plan_id, sequence) WHERE plan_id IS NOT NULL;
   CREATE INDEX tasks_drafted ON tasks (finished_at) WHERE is_draft;`,
];

/** A schema that is current is only read, as a migration asks for locks that wait for a backup to end. */
export async function migrate(pool: pg.Pool, log: Logger): Promise<void> {
  const database = new Database(pool);
  await checkEncoding(database);
  await reportWaits(database, log, async () => {
    if ((await readVersion(database, STORE_LEDGER)) !== MIGRATIONS.length) {
      log.info('Migrating the database', { schema: STORE_SCHEMA });
      await database.transaction(migrateStore);
    }
    if ((await readVersion(database, QUEUE_LEDGER)) < LATEST_SCHEMA_VERSION) {
      log.info('Migrating the database', { schema: QUEUE_SCHEMA });
      const client = await reach(pool.connect());
      await reach(runMigrations(client, QUEUE_SCHEMA)).finally(() => client.release());
    }
  });
}

async function checkEncoding(sql: Session): Promise<void> {
  const { server_encoding: encoding } = await sql.one<{ server_encoding: string }>('SHOW server_encoding');
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Error(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

async function readVersion(sql: Session, ledger: string): Promise<number> {
  if (!(await sql.get('SELECT 1 WHERE to_regclass($1) IS NOT NULL', [ledger]))) return 0;
  return (await sql.one<{ version: number }>(`SELECT coalesce(max(version), 0) AS version FROM ${ledger}`))
    .version;
}

/** Under a lock: instances that start together take turns. */
async function migrateStore(sql: Session): Promise<void> {
  await sql.run(`SELECT pg_advisory_xact_lock(hashtext('roundsman migrations'))`);
  await sql.run(`CREATE SCHEMA IF NOT EXISTS ${STORE_SCHEMA}`);
  await sql.run('CREATE TABLE IF NOT EXISTS migrations (version integer PRIMARY KEY)');
  const version = await readVersion(sql, STORE_LEDGER);
  if (version > MIGRATIONS.length) {
    throw new Error(`The database was written by a newer Roundsman (schema ${version}). Upgrade this one.`);
  }
  for (const migration of MIGRATIONS.slice(version)) {
    await sql.run(migration);
    await sql.run('INSERT INTO migrations SELECT count(*) + 1 FROM migrations');
  }
}
