// A document travels in chunks, so that no step holds up the HTTP thread or outlasts the wait for an answer.
// It is written as a draft, outside any transaction: an instance that is cut off halfway holds no lock.
import { randomUUID } from 'node:crypto';
import { sharedBytes } from '../../../solver/model/index.ts';
import { asBuffer } from '../../pool/bytes.ts';
import { type DocumentName, StoreUnavailableError } from '../store.ts';
import type { Database, Session } from './session.ts';

const CHUNK_BYTES = 256 * 1024;

export type Documents = Partial<Record<DocumentName, Uint8Array>>;

/**
 * Runs `write` in a transaction. If it calls `attach`, the documents become the task's; if not, they are erased.
 */
export async function writeWithDocuments<Value>(
  database: Database,
  documents: Documents,
  write: (sql: Session, attach: (taskId: string) => Promise<void>) => Promise<Value>,
): Promise<Value> {
  const drafts: string[] = [];
  for (const [name, bytes] of Object.entries(documents)) drafts.push(await writeDraft(database, name, bytes));

  return database.transaction(async (sql) => {
    let unclaimed = drafts;
    const value = await write(sql, async (taskId) => {
      const attached = await sql.run('UPDATE documents SET task_id = $1 WHERE id = ANY($2)', [
        taskId,
        drafts,
      ]);
      if (attached < drafts.length)
        throw new StoreUnavailableError('A document was lost before it was complete');
      unclaimed = [];
    });
    if (unclaimed.length > 0) await sql.run('DELETE FROM documents WHERE id = ANY($1)', [unclaimed]);
    return value;
  });
}

async function writeDraft(sql: Session, name: string, bytes: Uint8Array): Promise<string> {
  const id = randomUUID();
  const chunkAt = (start: number) => asBuffer(bytes.subarray(start, start + CHUNK_BYTES));
  await sql.run(
    `WITH draft AS (INSERT INTO documents (id, name, size) VALUES ($1, $2, $3))
     INSERT INTO chunks VALUES ($1, 0, $4)`,
    [id, name, bytes.length, chunkAt(0)],
  );
  for (let start = CHUNK_BYTES; start < bytes.length; start += CHUNK_BYTES) {
    await sql.run('INSERT INTO chunks VALUES ($1, $2, $3)', [id, start, chunkAt(start)]);
  }
  return id;
}

export async function readDocument(
  sql: Session,
  taskId: string,
  name: DocumentName,
): Promise<Uint8Array | undefined> {
  const head = await sql.get<{ id: string; size: number; bytes: Buffer }>(
    `SELECT id, size, bytes FROM documents JOIN chunks ON document_id = id
     WHERE task_id = $1 AND name = $2 AND start = 0`,
    [taskId, name],
  );
  if (!head) return undefined;

  const document = sharedBytes(head.size);
  document.set(head.bytes);
  let start = head.bytes.length;
  while (start < head.size) {
    const chunk = await sql.get<{ bytes: Buffer }>(
      'SELECT bytes FROM chunks WHERE document_id = $1 AND start = $2',
      [head.id, start],
    );
    // The document was replaced or erased meanwhile.
    if (!chunk) return readDocument(sql, taskId, name);
    document.set(chunk.bytes, start);
    start += chunk.bytes.length;
  }
  return document;
}

export async function erasePlan(sql: Session, taskId: string): Promise<void> {
  await sql.run(`DELETE FROM documents WHERE task_id = $1 AND name = 'plan'`, [taskId]);
}

/** Erases what instances left half written. */
export async function eraseOldDrafts(sql: Session): Promise<void> {
  const drafts = await sql.all<{ id: string }>(
    `SELECT id FROM documents WHERE task_id IS NULL AND created_at < now() - interval '1 hour'`,
  );
  for (const { id } of drafts) await sql.run('DELETE FROM documents WHERE id = $1 AND task_id IS NULL', [id]);
}
