// Steps that several endpoints share.
import type { Crew } from '../planning/threads.ts';
import type { TaskRecord } from '../tasks/record.ts';
import { readBody } from './body.ts';
import type { Call } from './endpoint.ts';
import { HttpError, retryAfter } from './errors.ts';

const TASK_ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const MINUTE_MS = 60_000;
const SMALL_BYTES = 256 * 1024;

/** Another key's task looks just like one that does not exist. */
export async function findOwnTask({ context, request, response, owner, say }: Call): Promise<TaskRecord> {
  const id = String(request.params.id);
  const task = TASK_ID.test(id) ? await context.store.find(id) : undefined;
  if (task?.owner !== owner) throw new HttpError(404, say.unknownTask);
  response.locals.task_id = id;
  return task;
}

/** Counts the call against the key's rate before any work is spent on its body. */
export async function receiveBody({ context, request, owner, room, say }: Call): Promise<Uint8Array> {
  const { submitsPerMinute, maxBodyBytes } = context.settings;
  const { count, closesInMs } = await context.store.countCall(owner, MINUTE_MS);
  if (count > submitsPerMinute)
    throw new HttpError(429, say.tooOften(submitsPerMinute), retryAfter(closesInMs / 1000));
  return readBody(request, maxBodyBytes, room, say);
}

export function crewFor({ context }: Call, ...documents: Uint8Array[]): Crew {
  const isSmall = documents.every(({ length }) => length <= SMALL_BYTES);
  return isSmall ? context.crews.small_requests : context.crews.large_requests;
}
