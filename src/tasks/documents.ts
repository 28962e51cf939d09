import { type Checkpoint, decodeCheckpoint } from '../planning/checkpoint.ts';
import type { Upload } from '../planning/upload.ts';
import type { TaskRecord } from './record.ts';
import type { DocumentName, TaskStore } from './store.ts';

/** The task was deleted after its record was read. */
export class TaskGoneError extends Error {
  override readonly name = 'TaskGoneError';
}

export async function loadDocument(store: TaskStore, id: string, name: DocumentName): Promise<Uint8Array> {
  const bytes = await store.readDocument(id, name);
  if (!bytes) throw new TaskGoneError(`Task ${id} has no ${name}`);
  return bytes;
}

/** The task as it is to be understood. What was sent is the document `request`. */
export async function loadUpload(store: TaskStore, { id, facts }: TaskRecord): Promise<Upload> {
  const { form, format, language } = facts;
  const mayHaveReading = format !== 'json' || facts.lookupS !== undefined;
  const reading = mayHaveReading && (await store.readDocument(id, 'reading'));
  if (reading) return { bytes: reading, form, language, stored: { format, isReading: true } };
  const bytes = await loadDocument(store, id, 'request');
  return { bytes, form, language, stored: format === 'json' ? undefined : { format, isReading: false } };
}

export async function loadCheckpoint(store: TaskStore, id: string): Promise<Checkpoint | undefined> {
  const bytes = await store.readDocument(id, 'plan');
  return bytes && decodeCheckpoint(bytes);
}
