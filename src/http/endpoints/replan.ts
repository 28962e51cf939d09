import { Type } from 'typebox';
import { withField } from '../../pool/bytes.ts';
import { replanSchema } from '../../replan/schema.ts';
import type { Context } from '../../tasks/context.ts';
import { loadDocument, loadUpload, TaskGoneError } from '../../tasks/documents.ts';
import { pause } from '../../tasks/pause.ts';
import { isFinished, type TaskRecord } from '../../tasks/record.ts';
import { describeStatus } from '../../tasks/status.ts';
import { crewFor, findOwnTask, receiveBody } from '../calls.ts';
import { API, endpoint, json } from '../endpoint.ts';
import { HttpError } from '../errors.ts';
import { acceptedSchema, errorSchema, resultBodySchema } from '../schemas.ts';
import { sendJsonBytes } from '../send.ts';
import { IDEMPOTENCY_HEADER, readIdempotencyKey, storeTask } from '../submission.ts';

const WAIT_S = 10;
const LOOK_MS = 25;

/** Any instance may solve the task, so only the store can tell when it is done. */
async function awaitEnd(
  { store, draining }: Context,
  task: TaskRecord,
  isWanted: () => boolean,
): Promise<TaskRecord> {
  const deadline = Date.now() + WAIT_S * 1000;
  let latest = task;
  while (!isFinished(latest) && Date.now() < deadline && !draining.aborted && isWanted()) {
    await pause(LOOK_MS, draining);
    const found = await store.find(task.id);
    if (!found) throw new TaskGoneError(`Task ${task.id} is deleted`);
    latest = found;
  }
  return latest;
}

const replan = endpoint({
  name: 'replanTask',
  method: 'post',
  path: `${API}/tasks/{id}/replan`,
  summary: 'Make a new task from a completed one: for what has changed, or for the next period',
  query: Type.Object({
    wait: Type.Optional(
      Type.Boolean({ description: `Answer with the result, if there is one within ${WAIT_S} s.` }),
    ),
    draft: Type.Optional(
      Type.Boolean({ description: 'The task is in no list, and is erased after a day unless it is kept.' }),
    ),
  }),
  headers: IDEMPOTENCY_HEADER,
  body: { 'application/json': replanSchema },
  answers: {
    200: json(
      'With `wait`: the new plan.',
      Type.Object({ ...acceptedSchema.properties, ...resultBodySchema.properties }),
    ),
    202: json('The new task is stored.', acceptedSchema),
    409: json('The task is not completed.', errorSchema),
  },
  async handle(call) {
    const { context, request, response, query, language, say } = call;
    const { store, settings } = context;
    const idempotencyKey = readIdempotencyKey(call);
    const parent = await findOwnTask(call);
    if (parent.status !== 'completed') throw new HttpError(409, say.notCompleted);
    const body = {
      bytes: await receiveBody(call),
      form: { contentType: request.get('Content-Type') },
      language,
    };
    const earlier = {
      upload: await loadUpload(store, parent),
      result: await loadDocument(store, parent.id, 'result'),
    };
    const crew = crewFor(call, earlier.upload.bytes, earlier.result, body.bytes);
    const input = {
      ...earlier,
      replan: body,
      parentId: parent.id,
      roads: settings.roads,
      webhookHosts: settings.webhookHosts,
    };
    const { upload, admission, gist } = await crew.run('replan', input);
    const origin = { parent, gist, isDraft: query.draft ?? false };
    const stored = await storeTask(call, { idempotencyKey, upload, admission, origin });

    const task = query.wait ? await awaitEnd(context, stored, () => !response.destroyed) : stored;
    const accepted = withField(describeStatus(task, language), 'warnings', admission.warnings);
    if (!query.wait || task.status !== 'completed') return sendJsonBytes(response.status(202), ...accepted);
    const result = await loadDocument(store, task.id, 'result');
    sendJsonBytes(response, ...accepted.toSpliced(-1, 0, Buffer.from(',"result":'), result));
  },
});

export const replanning = [replan];
