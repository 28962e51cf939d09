import { MIMEType } from 'node:util';
import { type Static, Type } from 'typebox';
import { CONTENT_TYPES } from '../../exports/index.ts';
import type { Language } from '../../messages/index.ts';
import { loadDocument, loadUpload } from '../../tasks/documents.ts';
import type { TaskFacts, TaskRecord } from '../../tasks/record.ts';
import { describeStatus, statusSchema } from '../../tasks/status.ts';
import type { Selection } from '../../tasks/store.ts';
import { enqueue } from '../../tasks/upkeep.ts';
import { crewFor, findOwnTask } from '../calls.ts';
import { API, type Call, endpoint, json } from '../endpoint.ts';
import { type ListedTask, type TaskList, taskListSchema } from '../schemas.ts';
import { sendBytes, sendJsonBytes } from '../send.ts';
import { TASK_CONTENT } from './submit.ts';

export const STATUS = { 200: json('The status of the task.', statusSchema) };
const MEDIA_TYPES = { json: 'application/json', xlsx: CONTENT_TYPES.xlsx, csv: 'text/csv' };

export const sendStatus = async (call: Call) =>
  call.response.json(describeStatus(await findOwnTask(call), call.language));

function describeListed(task: TaskRecord, language: Language): ListedTask {
  const inSeconds = (milliseconds: number) => Math.floor(milliseconds / 1000);
  return {
    ...describeStatus(task, language),
    ...task.facts.summary,
    ...(task.status === 'completed' && { progress: task.progress }),
    replan: task.facts.step?.gist,
    created_at: inSeconds(task.createdAt),
    finished_at: task.finishedAt && inSeconds(task.finishedAt),
  };
}

/** By what the bytes turned out to be: the sender's own type might make a browser run them. */
function contentTypeOf({ format, form }: TaskFacts): string {
  const type = new MIMEType(MEDIA_TYPES[format]);
  const charset = /charset="?([\w-]+)/i.exec(form.contentType ?? '')?.[1];
  if (charset) type.params.set('charset', charset);
  return String(type);
}

export const pageQuerySchema = Type.Object({
  limit: Type.Optional(
    Type.Integer({ minimum: 1, maximum: 200, description: 'Tasks a page: 50 by default.' }),
  ),
  cursor: Type.Optional(
    Type.Integer({
      minimum: 1,
      maximum: Number.MAX_SAFE_INTEGER,
      description: "The last page's `next_cursor`.",
    }),
  ),
});

export async function sendPage(
  call: Call<Static<typeof pageQuerySchema>>,
  selection: Selection,
): Promise<void> {
  const { context, response, owner, language } = call;
  const { limit = 50, cursor } = call.query;
  const found = await context.store.list(owner, limit + 1, cursor, selection);
  const page: TaskList = {
    tasks: found.slice(0, limit).map((task) => describeListed(task, language)),
    next_cursor: found.length > limit ? String(found[limit - 1].sequence) : undefined,
  };
  response.json(page);
}

const list = endpoint({
  name: 'listTasks',
  method: 'get',
  path: `${API}/tasks`,
  summary: "List this key's tasks, newest first",
  query: Type.Object({
    ...pageQuerySchema.properties,
    latest: Type.Optional(
      Type.Boolean({ description: 'Lists only the newest task of each chain of replans.' }),
    ),
  }),
  answers: { 200: json('One page.', taskListSchema) },
  handle: (call) => sendPage(call, { latest: call.query.latest }),
});

const status = endpoint({
  name: 'getStatus',
  method: 'get',
  path: `${API}/tasks/{id}/status`,
  summary: "Get a task's status and progress",
  answers: STATUS,
  handle: sendStatus,
});

const request = endpoint({
  name: 'getRequest',
  method: 'get',
  path: `${API}/tasks/{id}/request`,
  summary: 'Get the request as it was sent',
  query: Type.Object({
    format: Type.Optional(
      Type.Enum(['json'], { description: 'Gives the task as it was understood instead.' }),
    ),
  }),
  answers: { 200: { description: 'The request.', content: TASK_CONTENT } },
  async handle(call) {
    const { context, response, query } = call;
    const task = await findOwnTask(call);
    if (query.format) {
      const upload = await loadUpload(context.store, task);
      sendJsonBytes(response, await crewFor(call, upload.bytes).run('normalise', upload));
    } else {
      sendBytes(response, contentTypeOf(task.facts), await loadDocument(context.store, task.id, 'request'));
    }
  },
});

const cancel = endpoint({
  name: 'cancelTask',
  method: 'post',
  path: `${API}/tasks/{id}/cancel`,
  summary: 'Cancel a task that has not finished',
  answers: STATUS,
  async handle(call) {
    const { store, metrics, log } = call.context;
    const { id } = await findOwnTask(call);
    if (await store.cancel(id)) {
      metrics.finished.inc({ outcome: 'cancelled' });
      log.info('Task cancelled', { task_id: id });
    }
    await sendStatus(call);
  },
});

const stop = endpoint({
  name: 'stopTask',
  method: 'post',
  path: `${API}/tasks/{id}/stop`,
  summary: 'End the search, and keep its best plan as the result',
  answers: STATUS,
  async handle(call) {
    const { context, response, language } = call;
    await context.store.requestStop((await findOwnTask(call)).id);
    const task = await findOwnTask(call);
    if (task.status === 'queued') await enqueue(context, task);
    response.json(describeStatus(task, language));
  },
});

const remove = endpoint({
  name: 'deleteTask',
  method: 'delete',
  path: `${API}/tasks/{id}`,
  summary: 'Erase a task with its request and its result',
  answers: { 204: { description: 'The task is erased.' } },
  async handle(call) {
    const { store, log } = call.context;
    const { id } = await findOwnTask(call);
    await store.remove(id);
    log.info('Task deleted', { task_id: id });
    call.response.status(204).end();
  },
});

export const managing = [list, status, request, cancel, stop, remove];
