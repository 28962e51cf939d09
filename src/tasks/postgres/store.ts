import type { Lane } from '../record.ts';
import { IS_LATEST, type TaskRow, toRecord } from '../rows.ts';
import type { LaneLoad, TaskStore } from '../store.ts';
import { create } from './create.ts';
import { eraseOldDrafts, readDocument } from './documents.ts';
import { ping } from './health.ts';
import { createLifeCycle } from './life-cycle.ts';
import type { Database, Session } from './session.ts';

const MILLISECOND = `interval '1 millisecond'`;
const IDLE: LaneLoad = { queued: 0, started: 0, plannedS: 0, oldestMs: 0 };

const inMilliseconds = (interval: string) => `(extract(epoch FROM ${interval}) * 1000)::bigint`;

export function createPostgresStore(database: Database): TaskStore {
  const select = async (clauses: string, values: unknown[]) =>
    (await database.all<TaskRow>(`SELECT * FROM tasks ${clauses}`, values)).map(toRecord);
  const run = async (sql: string, values?: unknown[]) => void (await database.run(sql, values));

  return {
    ...createLifeCycle(database),
    create: (task, maxBacklog) => create(database, task, maxBacklog),
    find: async (id) => (await select('WHERE id = $1', [id])).at(0),
    list: (owner, limit, before = Number.MAX_SAFE_INTEGER, { planId, latest } = {}) =>
      select(
        `WHERE owner = $1 AND sequence < $2 AND NOT is_draft
           ${planId ? 'AND (id = $4 OR plan_id = $4)' : ''} ${latest ? `AND ${IS_LATEST}` : ''}
         ORDER BY sequence DESC LIMIT $3`,
        [owner, before, limit, ...(planId ? [planId] : [])],
      ),
    readDocument: (id, name) => readDocument(database, id, name),

    remove: (id) => run('DELETE FROM tasks WHERE id = $1', [id]),
    changeOwner: (from, to, limit) =>
      database.run(
        `UPDATE tasks AS moved
         SET owner = $2,
             idempotency_key = CASE WHEN NOT EXISTS (
               SELECT FROM tasks WHERE owner = $2 AND idempotency_key = moved.idempotency_key
             ) THEN idempotency_key END
         WHERE id IN (SELECT id FROM tasks WHERE owner = $1 LIMIT $3)`,
        [from, to, limit],
      ),
    rename: (planId, name) => run('UPDATE tasks SET name = $2 WHERE id = $1 OR plan_id = $1', [planId, name]),
    keep: (id) => run('UPDATE tasks SET is_draft = false WHERE id = $1', [id]),
    expire: (ageMs, limit, draftAgeMs = ageMs) => expire(database, ageMs, limit, draftAgeMs),

    listUnqueued: (limit) =>
      select(`WHERE status = 'queued' AND NOT in_queue ORDER BY sequence LIMIT $1`, [limit]),
    markQueued: (id, lane) => run('UPDATE tasks SET in_queue = true WHERE id = $1 AND lane = $2', [id, lane]),

    async claimNotices(limit, holdMs) {
      const rows = await database.all<TaskRow>(
        `WITH due AS MATERIALIZED (
           SELECT id FROM tasks WHERE notice_due_at <= now() ORDER BY notice_due_at LIMIT $1 FOR UPDATE SKIP LOCKED
         )
         UPDATE tasks SET notice_due_at = now() + $2 * ${MILLISECOND}, notice_attempts = notice_attempts + 1
         FROM due WHERE tasks.id = due.id
         RETURNING tasks.*`,
        [limit, holdMs],
      );
      return rows.map((row) => ({ task: toRecord(row), attempt: row.notice_attempts }));
    },
    settleNotice: (id, retryInMs) =>
      run(`UPDATE tasks SET notice_due_at = now() + $2 * ${MILLISECOND} WHERE id = $1`, [id, retryInMs]),

    countCall: (owner, windowMs) =>
      database.one(
        `INSERT INTO call_windows AS last VALUES ($1, 1, now() + $2 * ${MILLISECOND})
         ON CONFLICT (owner) DO UPDATE
         SET count = CASE WHEN last.closes_at > now() THEN last.count + 1 ELSE 1 END,
             closes_at = CASE WHEN last.closes_at > now() THEN last.closes_at ELSE excluded.closes_at END
         RETURNING count, ${inMilliseconds('closes_at - clock_timestamp()')} AS "closesInMs"`,
        [owner, windowMs],
      ),
    measureLoad: () => measureLoad(database),
    ping: () => ping(database),
  };
}

async function expire(sql: Session, ageMs: number, limit: number, draftAgeMs: number): Promise<number> {
  await sql.run('DELETE FROM call_windows WHERE closes_at <= now()');
  await eraseOldDrafts(sql);
  const expired = await sql.all<{ id: string }>(
    `SELECT id FROM tasks
     WHERE finished_at <= now() - $1 * ${MILLISECOND} OR (is_draft AND finished_at <= now() - $3 * ${MILLISECOND})
     LIMIT $2`,
    [ageMs, limit, draftAgeMs],
  );
  // One at a time: a batch of large tasks would outlast the time allowed for a statement, and never go.
  let count = 0;
  for (const { id } of expired) count += await sql.run('DELETE FROM tasks WHERE id = $1', [id]);
  return count;
}

async function measureLoad(sql: Session): Promise<Record<Lane, LaneLoad>> {
  const oldest = `min(created_at) FILTER (WHERE status = 'queued')`;
  const rows = await sql.all<LaneLoad & { lane: Lane }>(
    `SELECT lane,
            count(*) FILTER (WHERE status = 'queued') AS queued,
            count(*) FILTER (WHERE status = 'started') AS started,
            sum(planned_s) AS "plannedS",
            coalesce(${inMilliseconds(`clock_timestamp() - ${oldest}`)}, 0) AS "oldestMs"
     FROM tasks WHERE status IN ('queued', 'started') GROUP BY lane`,
  );
  return { short: IDLE, long: IDLE, ...Object.fromEntries(rows.map(({ lane, ...load }) => [lane, load])) };
}
