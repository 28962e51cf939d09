import { parseExactly, stringifyExactly } from '../../../json.ts';
import { language, say } from '../common/language.ts';
import type {
  ErrorBody,
  Lookup,
  Note,
  PlanningRequest,
  PlanningResult,
  Replan,
  RequestLocation,
  StatusBody,
  Suggestions,
  TableSettings,
  TaskList,
  Validation,
} from './types.ts';

const BASE = 'vrs/api/v1/calendar_planning';

export type ExportFormat = 'xlsx' | 'csv' | 'geojson' | 'ics' | 'html';

type Query = Record<string, string | undefined>;

export class ApiError extends Error {
  constructor(
    message: string,
    /** Missing when the server was not reached. */
    readonly status?: number,
    readonly details: Note[] = [],
  ) {
    super(message);
  }

  /** Whether asking again, unchanged, may work. */
  get isPassing(): boolean {
    return this.status === undefined || this.status === 429 || this.status > 500;
  }
}

/** The routes that the page uses, on behalf of one API key. */
export class Api {
  constructor(private readonly key: string) {}

  validate(body: Blob, table: TableSettings, signal?: AbortSignal): Promise<Validation> {
    return this.json('validate', { ...table, include: 'request' }, { method: 'POST', body, signal });
  }

  submit(body: Blob, table: TableSettings = {}): Promise<{ id: string }> {
    return this.json('tasks', table, { method: 'POST', body });
  }

  /** Answers as soon as any of the addresses has been looked up. */
  async geocode(addresses: string[], signal?: AbortSignal): Promise<Lookup[]> {
    const init = { method: 'POST', body: jsonBlob({ addresses }), signal };
    const answer = await this.json<{ addresses: Lookup[] }>('geocode', {}, init);
    return answer.addresses.length > 0 ? answer.addresses : this.geocode(addresses, signal);
  }

  /** The newest version of each plan. */
  list(cursor?: string, signal?: AbortSignal): Promise<TaskList> {
    return this.json('tasks', { cursor, latest: 'true' }, { signal });
  }

  status(id: string, signal: AbortSignal): Promise<StatusBody> {
    return this.json(`${taskPath(id)}/status`, {}, { signal });
  }

  request(id: string, signal?: AbortSignal): Promise<PlanningRequest> {
    return this.json(`${taskPath(id)}/request`, { format: 'json' }, { signal });
  }

  /** The final plan, else the best so far, else nothing. */
  async bestResult(id: string, signal?: AbortSignal): Promise<PlanningResult | undefined> {
    const path = `${taskPath(id)}/result`;
    return (await this.json<{ result?: PlanningResult }>(path, { partial: 'true' }, { signal })).result;
  }

  history(id: string, cursor?: string, signal?: AbortSignal): Promise<TaskList> {
    return this.json(`${taskPath(id)}/history`, { cursor }, { signal });
  }

  rename(id: string, name: string): Promise<StatusBody> {
    return this.post(`${taskPath(id)}/name`, { name });
  }

  replan(id: string, replan: Replan): Promise<StatusBody> {
    return this.post(`${taskPath(id)}/replan`, replan);
  }

  /** A replan that is in no history until it is kept. A short one has ended when this answers. */
  draft(id: string, replan: Replan): Promise<StatusBody & { warnings: Note[]; result?: PlanningResult }> {
    return this.post(`${taskPath(id)}/replan`, replan, { draft: 'true', wait: 'true' });
  }

  keep(id: string): Promise<StatusBody> {
    return this.json(`${taskPath(id)}/keep`, {}, { method: 'POST' });
  }

  suggest(id: string, location: RequestLocation): Promise<Suggestions> {
    return this.post(`${taskPath(id)}/suggestions`, { location });
  }

  async end(id: string, how: 'stop' | 'cancel'): Promise<void> {
    await this.send(`${taskPath(id)}/${how}`, {}, { method: 'POST' });
  }

  async remove(id: string): Promise<void> {
    await this.send(taskPath(id), {}, { method: 'DELETE' });
  }

  async exported(id: string, format: ExportFormat, employeeId?: string): Promise<Blob> {
    return (await this.send(`${taskPath(id)}/result.${format}`, { employee_id: employeeId })).blob();
  }

  async template(): Promise<Blob> {
    return (await this.send('template.xlsx', {})).blob();
  }

  private post<Body>(path: string, body: unknown, query: Query = {}): Promise<Body> {
    return this.json(path, query, { method: 'POST', body: jsonBlob(body) });
  }

  private async json<Body>(path: string, query: Query, init: RequestInit): Promise<Body> {
    return parseExactly(await (await this.send(path, query, init)).text()) as Body;
  }

  private send(path: string, query: Query, init?: RequestInit): Promise<Response> {
    const given = Object.entries({ ...query, lang: language }).flatMap(([name, value]) =>
      value ? [[name, value]] : [],
    );
    const headers = new Headers(this.key ? { Authorization: `Bearer ${this.key}` } : {});
    return fetchOk(`${BASE}/${path}?${new URLSearchParams(given)}`, { ...init, headers });
  }
}

/** `fetch`, except that every failure is an `ApiError` that can be shown. */
export async function fetchOk(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new ApiError(say.common.unreachable);
  });
  if (response.ok) return response;
  // A proxy's own error page is not JSON.
  const { error }: Partial<ErrorBody> = await response.json().catch(() => ({}));
  const message = error?.message ?? say.common.answeredWith(response.status);
  throw new ApiError(message, response.status, error?.details);
}

export function jsonBlob(value: unknown): Blob {
  return new Blob([stringifyExactly(value)], { type: 'application/json' });
}

function taskPath(id: string): string {
  return `tasks/${encodeURIComponent(id)}`;
}
