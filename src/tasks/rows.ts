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
  notice_attempts: number;
  created_at: number;
  started_at: number | null;
  finished_at: number | null;
}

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
    createdAt: row.created_at,
    startedAt: row.started_at ?? undefined,
    finishedAt: row.finished_at ?? undefined,
  };
}
