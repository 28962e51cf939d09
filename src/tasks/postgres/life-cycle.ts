// The writes that move a task from one status to the next.
import { type TaskRow, toRecord } from '../rows.ts';
import type { TaskStore } from '../store.ts';
import { type Documents, erasePlan, writeWithDocuments } from './documents.ts';
import type { Database } from './session.ts';

const UNFINISHED = `id = $1 AND status IN ('queued', 'started')`;
const LEASED = `id = $1 AND run = $2 AND status = 'started'`;
const FINISHED_NOW = 'finished_at = now(), notice_due_at = CASE WHEN webhook_url IS NOT NULL THEN now() END';

type LifeCycle = Pick<
  TaskStore,
  'begin' | 'saveReading' | 'saveProgress' | 'complete' | 'fail' | 'handBack' | 'cancel' | 'requestStop'
>;

export function createLifeCycle(database: Database): LifeCycle {
  /** If the update finds its task, the documents take the place of that task's plan. */
  const supersedePlan = (update: string, values: [id: string, ...unknown[]], documents: Documents = {}) =>
    writeWithDocuments(database, documents, async (sql, attach) => {
      const [id] = values;
      if (!(await sql.run(update, values))) return false;
      await erasePlan(sql, id);
      await attach(id);
      return true;
    });

  return {
    async begin(id, lane) {
      const row = await database.get<TaskRow>(
        `UPDATE tasks
         SET status = 'started', run = run + 1, attempts = attempts + 1, started_at = coalesce(started_at, now())
         WHERE ${UNFINISHED} AND lane = $2
         RETURNING *`,
        [id, lane],
      );
      return row && toRecord(row);
    },

    saveReading: ({ id, run }, reading) =>
      writeWithDocuments(database, { reading }, async (sql, attach) => {
        if (!(await sql.get(`SELECT 1 FROM tasks WHERE ${LEASED} FOR UPDATE`, [id, run]))) return false;
        await sql.run(`DELETE FROM documents WHERE task_id = $1 AND name = 'reading'`, [id]);
        await attach(id);
        return true;
      }),

    async saveProgress({ id, run }, progress, plan) {
      const json = JSON.stringify(progress);
      if (!plan)
        return (await database.run(`UPDATE tasks SET progress = $3 WHERE ${LEASED}`, [id, run, json])) > 0;
      return supersedePlan(`UPDATE tasks SET progress = $3, attempts = 1 WHERE ${LEASED}`, [id, run, json], {
        plan,
      });
    },

    complete: ({ id, run }, { progress, ...documents }) =>
      supersedePlan(
        `UPDATE tasks SET status = 'completed', progress = $3, ${FINISHED_NOW} WHERE ${LEASED}`,
        [id, run, JSON.stringify(progress)],
        documents,
      ),

    fail({ id, run }, failure) {
      const update = `UPDATE tasks SET status = 'failed', failure = $3, ${FINISHED_NOW} WHERE ${LEASED}`;
      return supersedePlan(update, [id, run, JSON.stringify(failure)]);
    },

    async handBack({ id, run }) {
      const update = `UPDATE tasks SET status = 'queued', attempts = attempts - 1 WHERE ${LEASED}`;
      return (await database.run(update, [id, run])) > 0;
    },

    cancel: (id) =>
      supersedePlan(`UPDATE tasks SET status = 'cancelled', ${FINISHED_NOW} WHERE ${UNFINISHED}`, [id]),

    requestStop: (id) =>
      database.transaction(async (sql) => {
        await sql.run(`UPDATE tasks SET stop_requested = true WHERE ${UNFINISHED}`, [id]);
        await sql.run(
          `UPDATE tasks SET lane = 'short', turn = 0, in_queue = false WHERE id = $1 AND status = 'queued'`,
          [id],
        );
      }),
  };
}
