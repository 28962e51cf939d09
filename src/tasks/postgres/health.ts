import { randomBytes } from 'node:crypto';
import type { Database } from './session.ts';

/** Random, so that it is not compressed to nothing. */
const PROBE_BYTES = 256 * 1024;

/**
 * Shows that a task could be stored. A standby refuses even an update of no rows. A full disk shows only when a
 * table has to grow, so once a write has met one, a draft is written. It is erased at once.
 */
export async function ping(database: Database): Promise<void> {
  await database.run('UPDATE tasks SET run = run WHERE false');
  if (!database.disk.wasFull) return;
  await database.transaction(async (sql) => {
    const { id } = await sql.one<{ id: string }>(
      `INSERT INTO documents (id, name, size) VALUES (gen_random_uuid(), 'probe', 0) RETURNING id`,
    );
    await sql.run('INSERT INTO chunks VALUES ($1, 0, $2)', [id, randomBytes(PROBE_BYTES)]);
    await sql.run('DELETE FROM documents WHERE id = $1', [id]);
  });
  database.disk.wasFull = false;
}
