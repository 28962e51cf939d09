import { randomUUID } from 'node:crypto';
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'winston';
import { GeocoderError } from '../geocoding/error.ts';
import type { Messages } from '../messages/index.ts';
import { isNamed } from '../pool/faults.ts';
import { ThreadCrashError } from '../pool/pool.ts';
import { InputError } from '../request/input-error.ts';
import { TaskGoneError } from '../tasks/documents.ts';
import { StoreFullError, StoreUnavailableError } from '../tasks/store.ts';
import { messagesFor } from './language.ts';
import type { ErrorBody } from './schemas.ts';

interface Particulars {
  details?: ErrorBody['error']['details'];
  headers?: Record<string, string>;
  /** Sent beside `error`. */
  fields?: object;
  /** For an incident that already has an id. */
  incidentId?: string;
}

/** A refusal whose message is fit to show, and already in the caller's language. */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  readonly status: number;
  readonly particulars: Particulars;

  constructor(status: number, message: string, particulars: Particulars = {}) {
    super(message);
    this.status = status;
    this.particulars = particulars;
  }
}

export const retryAfter = (seconds: number): Particulars => ({
  headers: { 'Retry-After': String(Math.max(1, Math.ceil(seconds))) },
});

const INPUT_STATUSES = { unreadable: 400, 'too-large': 413, invalid: 422 };

function explain(error: unknown, say: Messages['http']): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) {
    return new HttpError(INPUT_STATUSES[error.kind], error.message, { details: error.details });
  }
  if (error instanceof StoreFullError) return new HttpError(503, say.storeFull, retryAfter(10));
  if (error instanceof StoreUnavailableError) return new HttpError(503, say.storeDown, retryAfter(1));
  if (error instanceof TaskGoneError) return new HttpError(404, say.unknownTask);
  if (error instanceof ThreadCrashError && error.outOfMemory) return new HttpError(413, say.outOfMemory);
  if (isNamed(error, 'UnknownEmployeeError')) return new HttpError(404, say.unknownEmployee);
  if (isNamed(error, 'RouterError') || error instanceof GeocoderError)
    return new HttpError(503, error.message, retryAfter(10));
  // Express marks what it refuses by itself, such as a bad escape in a path.
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  if (status < 500) return new HttpError(status, status === 404 ? say.unknownRoute : say.badRequest);
  return undefined;
}

/** Answers every error in one form, and logs its incident id. */
export function answerErrors(log: Logger): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const say = messagesFor(request);
    const explained = explain(error, say);
    const { status, message, particulars } = explained ?? new HttpError(500, say.internal);
    const { details, headers = {}, fields, incidentId = randomUUID() } = particulars;
    log.log(status >= 500 ? 'error' : 'warn', 'Request refused', {
      incident_id: incidentId,
      method: request.method,
      ...response.locals,
      status,
      cause: error instanceof StoreUnavailableError ? error.message : message,
      error: explained ? undefined : error,
    });
    if (response.headersSent) return void response.destroy();
    const body: ErrorBody = { ...fields, error: { message, incident_id: incidentId, details } };
    response.status(status).set(headers).type('json').json(body);
  };
}
