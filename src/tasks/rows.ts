import type { Lane, TaskRecord, TaskStatus } from './record.ts';

/** A row of the `tasks` table, in either database. */
export interface TaskRow {
  sequence: number;
  id: string;
  owner: string;
  status: TaskStatus;
  lane: Lane;
  turn: number;
  planned_s: number;
  facts: string;
  run: number;
  attempts: number;
  stop_requested: boolean | number;
  progress: string | null;
  failure: string | null;
  webhook_url: string | null;
  plan_id: string | null;
  name: string | null;
  is_draft: boolean | number;
  notice_attempts: number;
  created_at: number;
  started_at: number | null;
  finished_at: number | null;
}

/** For either database: no later task of the row's plan is in use. */
export const IS_LATEST = `(plan_id IS NULL OR status NOT IN ('cancelled', 'failed')) AND NOT EXISTS (
  SELECT 1 FROM tasks AS later
  WHERE later.plan_id = coalesce(tasks.plan_id, tasks.id) AND later.sequence > tasks.sequence
    AND NOT later.is_draft AND later.status NOT IN ('cancelled', 'failed')
)`;

export function toRecord(row: TaskRow): TaskRecord {
  return {
    id: row.id,
    sequence: row.sequence,
    owner: row.owner,
    status: row.status,
    lane: row.lane,
    turn: row.turn,
    plannedS: row.planned_s,
    facts: JSON.parse(row.facts),
    run: row.run,
    attempts: row.attempts,
    stopRequested: Boolean(row.stop_requested),
    progress: row.progress ? JSON.parse(row.progress) : undefined,
    failure: row.failure ? JSON.parse(row.failure) : undefined,
    webhookUrl: row.webhook_url ?? undefined,
    planId: row.plan_id ?? undefined,
    name: row.name ?? undefined,
    isDraft: Boolean(row.is_draft),
    createdAt: row.created_at,
    startedAt: row.started_at ?? undefined,
    finishedAt: row.finished_at ?? undefined,
  };
}
