// A chain of replans as one plan, with a history and a name.
import { Type } from 'typebox';
import { planIdOf } from '../../tasks/record.ts';
import { readBody } from '../body.ts';
import { findOwnTask } from '../calls.ts';
import { API, endpoint, json } from '../endpoint.ts';
import { HttpError } from '../errors.ts';
import { taskListSchema } from '../schemas.ts';
import { pageQuerySchema, STATUS, sendPage, sendStatus } from './tasks.ts';

const NAME_LENGTH = 200;
const NAME_BODY_BYTES = 16 * 1024;

const history = endpoint({
  name: 'getHistory',
  method: 'get',
  path: `${API}/tasks/{id}/history`,
  summary: 'List the chain of replans that a task is part of, newest first',
  query: pageQuerySchema,
  answers: { 200: json('One page.', taskListSchema) },
  handle: async (call) => sendPage(call, { planId: planIdOf(await findOwnTask(call)) }),
});

function readName(body: Uint8Array): string | undefined {
  try {
    const { name } = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body.slice()));
    return typeof name === 'string' && [...name].length <= NAME_LENGTH && !/[\p{Cc}\p{Cs}]/u.test(name)
      ? name
      : undefined;
  } catch {
    return undefined;
  }
}

const rename = endpoint({
  name: 'namePlan',
  method: 'post',
  path: `${API}/tasks/{id}/name`,
  summary: 'Name a task, with its whole chain of replans',
  body: {
    'application/json': Type.Object({
      name: Type.String({ maxLength: NAME_LENGTH, description: 'Empty for none.' }),
    }),
  },
  answers: STATUS,
  async handle(call) {
    const { context, request, room, say } = call;
    const task = await findOwnTask(call);
    const name = readName(await readBody(request, NAME_BODY_BYTES, room, say));
    if (name === undefined) throw new HttpError(422, say.badName(NAME_LENGTH));
    await context.store.rename(planIdOf(task), name.trim() || undefined);
    await sendStatus(call);
  },
});

const keep = endpoint({
  name: 'keepDraft',
  method: 'post',
  path: `${API}/tasks/{id}/keep`,
  summary: "Make a draft part of its plan's history",
  answers: STATUS,
  async handle(call) {
    await call.context.store.keep((await findOwnTask(call)).id);
    await sendStatus(call);
  },
});

export const plans = [history, rename, keep];
