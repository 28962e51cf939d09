import { Type } from 'typebox';
import { CONTENT_TYPES } from '../../exports/index.ts';
import type { Upload } from '../../planning/upload.ts';
import { validationSchema } from '../../planning/validation.ts';
import { withField } from '../../pool/bytes.ts';
import { requestSchema } from '../../request/schema/request.ts';
import { type TableSettings, tableSettingsSchema } from '../../sheets/settings.ts';
import { describeStatus } from '../../tasks/status.ts';
import { crewFor, receiveBody } from '../calls.ts';
import { API, type Call, type Content, endpoint, json } from '../endpoint.ts';
import { acceptedSchema } from '../schemas.ts';
import { sendBytes, sendJsonBytes } from '../send.ts';
import { IDEMPOTENCY_HEADER, readIdempotencyKey, storeTask } from '../submission.ts';

export const TASK_CONTENT: Content = {
  'application/json': requestSchema,
  [CONTENT_TYPES.xlsx]: true,
  'text/csv': true,
};

async function receiveUpload(call: Call, table: TableSettings): Promise<Upload> {
  const form = { contentType: call.request.get('Content-Type'), table };
  return { bytes: await receiveBody(call), form, language: call.language };
}

const submit = endpoint({
  name: 'submitTask',
  method: 'post',
  path: `${API}/tasks`,
  summary: 'Submit a task as JSON, a workbook or a CSV file of locations',
  query: tableSettingsSchema,
  headers: IDEMPOTENCY_HEADER,
  body: TASK_CONTENT,
  answers: { 202: json('The task is stored.', acceptedSchema) },
  async handle(call) {
    const { context, response, query, language } = call;
    const { roads, webhookHosts } = context.settings;
    const idempotencyKey = readIdempotencyKey(call);
    const upload = await receiveUpload(call, query);
    const admission = await crewFor(call, upload.bytes).run('admit', { upload, roads, webhookHosts });
    const task = await storeTask(call, { idempotencyKey, upload, admission });
    sendJsonBytes(
      response.status(202),
      ...withField(describeStatus(task, language), 'warnings', admission.warnings),
    );
  },
});

const validate = endpoint({
  name: 'validateTask',
  method: 'post',
  path: `${API}/validate`,
  summary: 'Check a task without solving it',
  query: Type.Object({
    ...tableSettingsSchema.properties,
    include: Type.Optional(Type.Enum(['request'], { description: 'Adds the task as it was understood.' })),
  }),
  body: TASK_CONTENT,
  answers: { 200: json('The body could be read. The task in it may or may not be valid.', validationSchema) },
  async handle(call) {
    const { include, ...table } = call.query;
    const { roads, webhookHosts } = call.context.settings;
    const upload = await receiveUpload(call, table);
    const input = { upload, roads, webhookHosts, includeRequest: include === 'request' };
    sendJsonBytes(call.response, await crewFor(call, upload.bytes).run('validate', input));
  },
});

const template = endpoint({
  name: 'getTemplate',
  method: 'get',
  path: `${API}/template.xlsx`,
  summary: 'Download a filled-in workbook to start from',
  open: true,
  answers: { 200: { description: 'The workbook.', content: { [CONTENT_TYPES.xlsx]: true } } },
  async handle(call) {
    const { bytes, contentType } = await crewFor(call).run('exportTemplate', undefined);
    sendBytes(call.response.attachment('roundsman-template.xlsx'), contentType, bytes);
  },
});

export const submitting = [submit, validate, template];
