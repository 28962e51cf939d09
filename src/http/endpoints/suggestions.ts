import { Type } from 'typebox';
import { SUGGESTION_COUNT, suggestionsSchema } from '../../planning/suggestions-schema.ts';
import type { Lookup } from '../../request/schema/geocoded.ts';
import { locationSchema } from '../../request/schema/location.ts';
import { loadDocument, loadUpload } from '../../tasks/documents.ts';
import { crewFor, findOwnTask, receiveBody } from '../calls.ts';
import { API, endpoint, json } from '../endpoint.ts';
import { HttpError } from '../errors.ts';
import { lookUpFor } from '../look-up.ts';
import { errorSchema } from '../schemas.ts';
import { sendJsonBytes } from '../send.ts';

const questionSchema = Type.Object({
  location: locationSchema,
  count: Type.Optional(
    Type.Integer({
      description: 'The most suggestions to give.',
      minimum: 1,
      maximum: SUGGESTION_COUNT.most,
      default: SUGGESTION_COUNT.default,
    }),
  ),
});

const suggest = endpoint({
  name: 'suggestVisits',
  method: 'post',
  path: `${API}/tasks/{id}/suggestions`,
  summary: 'Find the cheapest ways to add one new location to a finished plan',
  body: { 'application/json': questionSchema },
  answers: {
    200: json('The suggestions. The stored plan stays as it is.', suggestionsSchema),
    409: json('The task is not completed.', errorSchema),
  },
  async handle(call) {
    const { context, request, response, language, say } = call;
    const task = await findOwnTask(call);
    if (task.status !== 'completed') throw new HttpError(409, say.notCompleted);
    const question = {
      bytes: await receiveBody(call),
      form: { contentType: request.get('Content-Type') },
      language,
    };
    const upload = await loadUpload(context.store, task);
    const result = await loadDocument(context.store, task.id, 'result');
    const input = { upload, result, question, roads: context.settings.roads };
    const crew = crewFor(call, upload.bytes, result, question.bytes);
    async function answer(lookups?: Lookup[]): Promise<Uint8Array> {
      const outcome = await crew.run('suggest', { ...input, lookups });
      return 'addresses' in outcome
        ? answer([...(await lookUpFor(call, outcome.addresses)).values()])
        : outcome;
    }
    sendJsonBytes(response, await answer());
  },
});

export const suggesting = [suggest];
