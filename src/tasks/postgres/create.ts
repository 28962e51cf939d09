import { type TaskRow, toRecord } from '../rows.ts';
import type { Creation, NewTask } from '../store.ts';
import { writeWithDocuments } from './documents.ts';
import type { Database, Session } from './session.ts';

export function create(database: Database, task: NewTask, maxBacklog: number): Promise<Creation> {
  const { request, reading } = task;
  return writeWithDocuments(database, { request, ...(reading && { reading }) }, async (sql, attach) => {
    // An owner's tasks are made one at a time, so that its keys, backlog and turns hold across instances.
    await sql.run('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [task.owner]);
    const earlier = await findEarlier(sql, task);
    if (earlier) return { outcome: 'repeated', task: toRecord(earlier) };

    const row = await insertUnlessFull(sql, task, maxBacklog);
    if (!row) return { outcome: 'backlog-full' };
    await attach(task.id);
    return { outcome: 'created', task: toRecord(row) };
  });
}

async function findEarlier(sql: Session, { owner, idempotencyKey }: NewTask): Promise<TaskRow | undefined> {
  if (idempotencyKey === undefined) return undefined;
  return sql.get('SELECT * FROM tasks WHERE owner = $1 AND idempotency_key = $2', [owner, idempotencyKey]);
}

function insertUnlessFull(sql: Session, task: NewTask, maxBacklog: number): Promise<TaskRow | undefined> {
  const {
    id,
    owner,
    idempotencyKey,
    lane,
    plannedS,
    facts,
    webhookUrl,
    planId,
    name,
    isDraft = false,
  } = task;
  return sql.get(
    `INSERT INTO tasks (id, owner, idempotency_key, lane, planned_s, facts, webhook_url, plan_id, name, is_draft, turn)
     SELECT $1, $2, $3, $4, $5, $6, $7, $9, $10, $11,
            coalesce(max(turn) FILTER (WHERE status = 'queued' AND lane = $4) + 1,
                     (SELECT min(turn) FROM tasks WHERE status = 'queued' AND lane = $4),
                     0)
     FROM tasks WHERE owner = $2 AND status IN ('queued', 'started')
     HAVING count(*) < $8
     RETURNING *`,
    [
      id,
      owner,
      idempotencyKey,
      lane,
      plannedS,
      JSON.stringify(facts),
      webhookUrl,
      maxBacklog,
      planId,
      name,
      isDraft,
    ],
  );
}
