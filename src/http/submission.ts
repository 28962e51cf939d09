// What the routes that make a task have in common.
import { acceptTask, type Submission } from '../tasks/accept.ts';
import type { TaskRecord } from '../tasks/record.ts';
import type { Call } from './endpoint.ts';
import { HttpError, retryAfter } from './errors.ts';

const BACKLOG_RETRY_S = 10;

export const IDEMPOTENCY_HEADER = {
  'Idempotency-Key': 'Any text. Sending the same request with it again gives the same task.',
};

export function readIdempotencyKey({ request, say }: Call): string | undefined {
  const key = request.get('Idempotency-Key');
  if (key !== undefined && !/^.{1,255}$/.test(key)) throw new HttpError(400, say.badIdempotencyKey);
  return key;
}

/** Gives the new task, or the one that the idempotency key made before. */
export async function storeTask(call: Call, submission: Omit<Submission, 'owner'>): Promise<TaskRecord> {
  const { context, response, owner, say } = call;
  const creation = await acceptTask(context, { ...submission, owner });
  if (creation.outcome === 'backlog-full') {
    throw new HttpError(429, say.backlogFull(context.settings.maxBacklog), retryAfter(BACKLOG_RETRY_S));
  }
  const { task } = creation;
  response.locals.task_id = task.id;
  if (task.facts.fingerprint !== submission.admission.fingerprint)
    throw new HttpError(422, say.reusedIdempotencyKey);
  return task;
}
