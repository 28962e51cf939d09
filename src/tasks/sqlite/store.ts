import type { Connection } from '../../sqlite/connection.ts';
import type { Lane } from '../record.ts';
import { IS_LATEST, type TaskRow, toRecord } from '../rows.ts';
import type { LaneLoad, TaskStore } from '../store.ts';
import type { SqliteFile } from './file.ts';

/** SQLite finds a blob's length without reading it. */
const DOCUMENT_SIZE = 'SELECT length(bytes) AS size FROM documents WHERE task_id = :id AND name = :name';

function measureLane(sql: Connection, lane: Lane): LaneLoad {
  return sql.one<LaneLoad>(
    `SELECT count(*) FILTER (WHERE status = 'queued') AS queued,
            count(*) FILTER (WHERE status = 'started') AS started,
            total(planned_s) AS plannedS,
            coalesce(:now - min(created_at) FILTER (WHERE status = 'queued'), 0) AS oldestMs
     FROM tasks WHERE status IN ('queued', 'started') AND lane = :lane`,
    { lane, now: Date.now() },
  );
}

export function createSqliteStore(file: SqliteFile): TaskStore {
  const select = (clauses: string, values: object) =>
    file.read((sql) => sql.all<TaskRow>(`SELECT * FROM tasks ${clauses}`, values).map(toRecord));

  /** In steps, between which other writes have their turn. */
  async function shrink() {
    while (await file.call('shrink'));
  }

  return {
    create: (task, maxBacklog) => file.call('create', task, maxBacklog),
    find: async (id) => (await select('WHERE id = :id', { id })).at(0),
    list: (owner, limit, before = Number.MAX_SAFE_INTEGER, { planId, latest } = {}) =>
      select(
        `WHERE owner = :owner AND sequence < :before AND NOT is_draft
           ${planId ? 'AND (id = :planId OR plan_id = :planId)' : ''} ${latest ? `AND ${IS_LATEST}` : ''}
         ORDER BY sequence DESC LIMIT :limit`,
        { owner, limit, before, planId },
      ),
    async readDocument(id, name) {
      const row = await file.read((sql) => sql.get<{ size: number }>(DOCUMENT_SIZE, { id, name }));
      return row && file.move(row.size, 'readDocument', id, name);
    },

    cancel: (id) => file.call('cancel', id),
    requestStop: (id) => file.call('requestStop', id),
    async remove(id) {
      await file.call('remove', id);
      await shrink();
    },
    rename: (planId, name) => file.call('rename', planId, name),
    keep: (id) => file.call('keep', id),
    changeOwner: (from, to, limit) => file.call('changeOwner', from, to, limit),
    async expire(ageMs, limit, draftAgeMs = ageMs) {
      const count = await file.call('expire', ageMs, limit, draftAgeMs);
      await shrink();
      return count;
    },

    listUnqueued: (limit) =>
      select(
        `INDEXED BY tasks_by_turn WHERE status = 'queued' AND NOT in_queue ORDER BY sequence LIMIT :limit`,
        {
          limit,
        },
      ),
    markQueued: (id, lane) => file.call('markQueued', id, lane),

    begin: (id, lane) => file.call('begin', id, lane),
    saveReading: (lease, reading) => file.call('saveReading', lease, reading),
    saveProgress: (lease, progress, plan) => file.call('saveProgress', lease, progress, plan),
    complete: (lease, completion) => file.call('complete', lease, completion),
    fail: (lease, failure) => file.call('fail', lease, failure),
    handBack: (lease) => file.call('handBack', lease),

    claimNotices: (limit, holdMs) => file.call('claimNotices', limit, holdMs),
    settleNotice: (id, retryInMs) => file.call('settleNotice', id, retryInMs),

    countCall: (owner, windowMs) => file.call('countCall', owner, windowMs),
    measureLoad: () =>
      file.read((sql) => ({ short: measureLane(sql, 'short'), long: measureLane(sql, 'long') })),
    ping: () => file.call('ping'),
  };
}
