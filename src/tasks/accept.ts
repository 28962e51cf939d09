import { randomUUID } from 'node:crypto';
import type { Admission } from '../planning/jobs/inspect.ts';
import type { Upload } from '../planning/upload.ts';
import { descend, type Origin } from './chain.ts';
import type { Context } from './context.ts';
import type { Lane } from './record.ts';
import { logSetback } from './repeat.ts';
import type { Creation } from './store.ts';
import { enqueue } from './upkeep.ts';

const SHORT_TASK_S = 5;

export interface Submission {
  owner: string;
  idempotencyKey?: string;
  upload: Upload;
  admission: Admission;
  /** For a replan. */
  origin?: Origin;
}

/** Stores a valid task, and queues it. */
export async function acceptTask(context: Context, submission: Submission): Promise<Creation> {
  const { store, settings, metrics, log } = context;
  const { owner, idempotencyKey, upload, admission, origin } = submission;
  const { plannedS, summary, format, fingerprint, searches, lookupS, webhookUrl, reading } = admission;
  const { bytes: request, form, language } = upload;
  const lane: Lane = plannedS <= SHORT_TASK_S ? 'short' : 'long';
  const load = (await store.measureLoad())[lane];
  const waitS = load.plannedS / Math.max(1, load.started);
  const expectedAt = Math.round(Date.now() + (waitS + plannedS) * 1000);
  const descent = origin && descend(origin);
  const facts = {
    language,
    form,
    format,
    summary,
    fingerprint,
    searches,
    lookupS,
    expectedAt,
    ...descent?.facts,
  };

  const id = randomUUID();
  const task = { id, owner, idempotencyKey, lane, plannedS, facts, webhookUrl, request, reading };
  const creation = await store.create({ ...task, ...descent?.fields }, settings.maxBacklog);
  if (creation.outcome !== 'created') return creation;

  metrics.accepted.inc();
  log.info('Task accepted', { task_id: id, lane, ...summary });
  // The task is safe in the store. Should the queue fail now, the upkeep adds it later.
  await enqueue(context, creation.task).catch((error) => logSetback(log, error));
  return creation;
}
