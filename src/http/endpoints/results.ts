import { Type } from 'typebox';
import { CONTENT_TYPES, EXPORT_FORMATS, type ExportFormat } from '../../exports/index.ts';
import { metadataSchema } from '../../planning/result.ts';
import { withField } from '../../pool/bytes.ts';
import { loadCheckpoint, loadDocument, loadUpload } from '../../tasks/documents.ts';
import { isFinished, type TaskRecord } from '../../tasks/record.ts';
import { describeStatus, statusSchema } from '../../tasks/status.ts';
import { crewFor, findOwnTask } from '../calls.ts';
import { API, type Call, endpoint, json } from '../endpoint.ts';
import { HttpError } from '../errors.ts';
import { askedLanguage } from '../language.ts';
import { errorSchema, resultBodySchema } from '../schemas.ts';
import { sendBytes, sendJsonBytes } from '../send.ts';

const endedSchema = Type.Object({ ...Type.Partial(statusSchema).properties, ...errorSchema.properties });

const NO_RESULT = {
  201: json('The task is being solved.', statusSchema),
  202: json('The task is queued.', statusSchema),
  410: json('The task was cancelled.', endedSchema),
  500: json('The task failed, or the server did.', endedSchema),
};

function sendNoResult({ response, language }: Call, task: TaskRecord): void {
  const body = describeStatus(task, language);
  if (isFinished(task)) {
    const particulars = { fields: body, incidentId: task.failure?.incidentId };
    throw new HttpError(task.status === 'cancelled' ? 410 : 500, body.message, particulars);
  }
  response.status(task.status === 'queued' ? 202 : 201).json(body);
}

async function reportPartial(call: Call, task: TaskRecord): Promise<Uint8Array | undefined> {
  const { store, settings } = call.context;
  const checkpoint = await loadCheckpoint(store, task.id);
  if (!checkpoint) return undefined;
  const upload = await loadUpload(store, task);
  const elapsedS = Math.max(0, Date.now() - (task.startedAt ?? task.createdAt)) / 1000;
  const input = { upload, roads: settings.roads, plan: checkpoint.plan, elapsedS };
  return crewFor(call, upload.bytes).run('reportPartial', input);
}

const result = endpoint({
  name: 'getResult',
  method: 'get',
  path: `${API}/tasks/{id}/result`,
  summary: 'Get the plan',
  query: Type.Object({
    partial: Type.Optional(
      Type.Boolean({ description: 'Gives the best plan so far of an unfinished task, once it has one.' }),
    ),
  }),
  answers: { 200: json('The plan.', resultBodySchema), ...NO_RESULT },
  async handle(call) {
    const { context, response, query, language } = call;
    let task = await findOwnTask(call);
    let plan: Uint8Array | undefined;
    if (query.partial && !isFinished(task)) {
      plan = await reportPartial(call, task);
      // The saved plan may be gone because the task has just finished.
      if (!plan) task = await findOwnTask(call);
    }
    if (task.status === 'completed') plan = await loadDocument(context.store, task.id, 'result');
    if (plan) sendJsonBytes(response, ...withField(describeStatus(task, language), 'result', plan));
    else sendNoResult(call, task);
  },
});

const metadata = endpoint({
  name: 'getResultMetadata',
  method: 'get',
  path: `${API}/tasks/{id}/result/metadata`,
  summary: 'List the days and the employees that have routes',
  answers: { 200: json('The lists.', metadataSchema), ...NO_RESULT },
  async handle(call) {
    const task = await findOwnTask(call);
    if (task.status !== 'completed') return sendNoResult(call, task);
    sendJsonBytes(call.response, await loadDocument(call.context.store, task.id, 'metadata'));
  },
});

async function loadOutline(call: Call, task: TaskRecord): Promise<Uint8Array> {
  const { store } = call.context;
  const stored = await store.readDocument(task.id, 'outline');
  if (stored) return stored;
  const upload = await loadUpload(store, task);
  return crewFor(call, upload.bytes).run('outlineUpload', upload);
}

const exportAs = (format: ExportFormat) =>
  endpoint({
    name: `export${format[0].toUpperCase()}${format.slice(1)}`,
    method: 'get',
    path: `${API}/tasks/{id}/result.${format}`,
    summary: `Download the plan as .${format}`,
    query: Type.Object({
      employee_id: Type.Optional(Type.String({ description: 'Narrows the file to one person.' })),
    }),
    answers: {
      200: { description: 'The file.', content: { [CONTENT_TYPES[format].split(';')[0]]: true } },
      ...NO_RESULT,
    },
    async handle(call) {
      const { context, request, response, query } = call;
      const task = await findOwnTask(call);
      if (task.status !== 'completed') return sendNoResult(call, task);
      const outline = await loadOutline(call, task);
      const result = await loadDocument(context.store, task.id, 'result');
      const options = {
        employeeId: query.employee_id,
        language: askedLanguage(request) ?? task.facts.language,
        createdAt: new Date(task.finishedAt ?? task.createdAt),
      };
      const file = await crewFor(call, result).run('exportResult', {
        outline,
        result,
        format,
        options,
      });
      // A browser shows the route sheets, so that a link to them is all that a phone needs.
      if (format !== 'html') response.attachment(`plan-${task.facts.summary.date}.${format}`);
      sendBytes(response, file.contentType, file.bytes);
    },
  });

export const results = [result, metadata, ...EXPORT_FORMATS.map(exportAs)];
