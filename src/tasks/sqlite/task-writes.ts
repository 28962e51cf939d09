// The store's writes. Each runs on the writing thread, inside a transaction.
import type { Progress } from '../../planning/progress.ts';
import { asBuffer } from '../../pool/bytes.ts';
import type { Connection } from '../../sqlite/connection.ts';
import type { Failure, Lane, TaskRecord } from '../record.ts';
import { type TaskRow, toRecord } from '../rows.ts';
import type { Completion, Creation, DocumentName, Lease, NewTask, Notice } from '../store.ts';

const UNFINISHED = `status IN ('queued', 'started')`;
const LEASED = `id = :id AND run = :run AND status = 'started'`;

function putDocument(sql: Connection, id: string, name: DocumentName, bytes: Uint8Array): void {
  sql.run('REPLACE INTO documents VALUES (:id, :name, :bytes)', { id, name, bytes: asBuffer(bytes) });
}

function finish(sql: Connection, id: string): void {
  sql.run(
    'UPDATE tasks SET finished_at = :now, notice_due_at = iif(webhook_url IS NULL, NULL, :now) WHERE id = :id',
    { id, now: Date.now() },
  );
  sql.run(`DELETE FROM documents WHERE task_id = :id AND name = 'plan'`, { id });
}

export function create(sql: Connection, task: NewTask, maxBacklog: number): Creation {
  const values = {
    ...task,
    idempotencyKey: task.idempotencyKey ?? null,
    webhookUrl: task.webhookUrl ?? null,
    planId: task.planId ?? null,
    name: task.name ?? null,
    isDraft: Number(task.isDraft ?? false),
    facts: JSON.stringify(task.facts),
    now: Date.now(),
  };
  const earlier = sql.get<TaskRow>(
    'SELECT * FROM tasks WHERE owner = :owner AND idempotency_key = :idempotencyKey',
    values,
  );
  if (earlier) return { outcome: 'repeated', task: toRecord(earlier) };

  const { backlog } = sql.one<{ backlog: number }>(
    `SELECT count(*) AS backlog FROM tasks INDEXED BY tasks_by_turn WHERE ${UNFINISHED} AND owner = :owner`,
    values,
  );
  if (backlog >= maxBacklog) return { outcome: 'backlog-full' };

  const row = sql.one<TaskRow>(
    `INSERT INTO tasks (id, owner, idempotency_key, lane, planned_s, facts, webhook_url,
                        plan_id, name, is_draft, created_at, turn)
     SELECT :id, :owner, :idempotencyKey, :lane, :plannedS, :facts, :webhookUrl, :planId, :name, :isDraft, :now,
            coalesce(max(turn) FILTER (WHERE owner = :owner) + 1, min(turn), 0)
     FROM tasks WHERE status = 'queued' AND lane = :lane
     RETURNING *`,
    values,
  );
  putDocument(sql, task.id, 'request', task.request);
  if (task.reading) putDocument(sql, task.id, 'reading', task.reading);
  return { outcome: 'created', task: toRecord(row) };
}

export function cancel(sql: Connection, id: string): boolean {
  if (!sql.run(`UPDATE tasks SET status = 'cancelled' WHERE id = :id AND ${UNFINISHED}`, { id }))
    return false;
  finish(sql, id);
  return true;
}

export function requestStop(sql: Connection, id: string): void {
  sql.run(`UPDATE tasks SET stop_requested = 1 WHERE id = :id AND ${UNFINISHED}`, { id });
  sql.run(`UPDATE tasks SET lane = 'short', turn = 0, in_queue = 0 WHERE id = :id AND status = 'queued'`, {
    id,
  });
}

export function remove(sql: Connection, id: string): void {
  sql.run('DELETE FROM tasks WHERE id = :id', { id });
}

export function rename(sql: Connection, planId: string, name: string | undefined): void {
  sql.run('UPDATE tasks SET name = :name WHERE id = :planId OR plan_id = :planId', {
    planId,
    name: name ?? null,
  });
}

export function keep(sql: Connection, id: string): void {
  sql.run('UPDATE tasks SET is_draft = 0 WHERE id = :id', { id });
}

export function changeOwner(sql: Connection, from: string, to: string, limit: number): number {
  return sql.run(
    `UPDATE tasks AS moved
     SET owner = :to,
         idempotency_key = CASE WHEN NOT EXISTS (
           SELECT 1 FROM tasks WHERE owner = :to AND idempotency_key = moved.idempotency_key
         ) THEN idempotency_key END
     WHERE id IN (SELECT id FROM tasks WHERE owner = :from LIMIT :limit)`,
    { from, to, limit },
  );
}

export function expire(sql: Connection, ageMs: number, limit: number, draftAgeMs: number): number {
  const now = Date.now();
  sql.run('DELETE FROM call_windows WHERE closes_at <= :now', { now });
  return sql.run(
    `DELETE FROM tasks WHERE id IN (
       SELECT id FROM tasks WHERE finished_at <= :by
       UNION SELECT id FROM tasks WHERE is_draft AND finished_at <= :draftsBy LIMIT :limit
     )`,
    { draftsBy: now - draftAgeMs, by: now - ageMs, limit },
  );
}

export function markQueued(sql: Connection, id: string, lane: Lane): void {
  sql.run('UPDATE tasks SET in_queue = 1 WHERE id = :id AND lane = :lane', { id, lane });
}

export function begin(sql: Connection, id: string, lane: Lane): TaskRecord | undefined {
  const row = sql.get<TaskRow>(
    `UPDATE tasks
     SET status = 'started', run = run + 1, attempts = attempts + 1, started_at = coalesce(started_at, :now)
     WHERE id = :id AND lane = :lane AND ${UNFINISHED}
     RETURNING *`,
    { id, lane, now: Date.now() },
  );
  return row && toRecord(row);
}

export function saveReading(sql: Connection, lease: Lease, reading: Uint8Array): boolean {
  if (!sql.get(`SELECT 1 FROM tasks WHERE ${LEASED}`, lease)) return false;
  putDocument(sql, lease.id, 'reading', reading);
  return true;
}

export function saveProgress(sql: Connection, lease: Lease, progress: Progress, plan?: Uint8Array): boolean {
  const values = { ...lease, progress: JSON.stringify(progress) };
  if (!sql.run(`UPDATE tasks SET progress = :progress WHERE ${LEASED}`, values)) return false;
  if (plan) {
    sql.run('UPDATE tasks SET attempts = 1 WHERE id = :id', values);
    putDocument(sql, lease.id, 'plan', plan);
  }
  return true;
}

export function complete(
  sql: Connection,
  lease: Lease,
  { progress, result, metadata, outline }: Completion,
): boolean {
  const values = { ...lease, progress: JSON.stringify(progress) };
  if (!sql.run(`UPDATE tasks SET status = 'completed', progress = :progress WHERE ${LEASED}`, values))
    return false;
  putDocument(sql, lease.id, 'result', result);
  putDocument(sql, lease.id, 'metadata', metadata);
  putDocument(sql, lease.id, 'outline', outline);
  finish(sql, lease.id);
  return true;
}

export function fail(sql: Connection, lease: Lease, failure: Failure): boolean {
  const values = { ...lease, failure: JSON.stringify(failure) };
  if (!sql.run(`UPDATE tasks SET status = 'failed', failure = :failure WHERE ${LEASED}`, values))
    return false;
  finish(sql, lease.id);
  return true;
}

export function handBack(sql: Connection, lease: Lease): boolean {
  return sql.run(`UPDATE tasks SET status = 'queued', attempts = attempts - 1 WHERE ${LEASED}`, lease) > 0;
}

export function claimNotices(sql: Connection, limit: number, holdMs: number): Notice[] {
  const rows = sql.all<TaskRow>(
    `UPDATE tasks SET notice_due_at = :now + :holdMs, notice_attempts = notice_attempts + 1
     WHERE id IN (SELECT id FROM tasks WHERE notice_due_at <= :now ORDER BY notice_due_at LIMIT :limit)
     RETURNING *`,
    { limit, holdMs, now: Date.now() },
  );
  return rows.map((row) => ({ task: toRecord(row), attempt: row.notice_attempts }));
}

export function settleNotice(sql: Connection, id: string, retryInMs?: number): void {
  const dueAt = retryInMs === undefined ? null : Date.now() + retryInMs;
  sql.run('UPDATE tasks SET notice_due_at = :dueAt WHERE id = :id', { id, dueAt });
}

export function countCall(sql: Connection, owner: string, windowMs: number) {
  const values = { owner, windowMs, now: Date.now() };
  sql.run('DELETE FROM call_windows WHERE owner = :owner AND closes_at <= :now', values);
  return sql.one<{ count: number; closesInMs: number }>(
    `INSERT INTO call_windows VALUES (:owner, 1, :now + :windowMs)
     ON CONFLICT DO UPDATE SET count = count + 1
     RETURNING count, closes_at - :now AS closesInMs`,
    values,
  );
}
