import { API } from '../../../../src/http/endpoint.ts';
import type { PlanningResult } from '../../../../src/index.ts';
import type { StatusBody } from '../../../../src/tasks/status.ts';
import { waitFor } from './daemon.ts';

/** One key's calls to an instance, or to the load balancer. */
export class Client {
  constructor(
    readonly url: string,
    readonly key: string,
  ) {}

  withKey(key: string): Client {
    return new Client(this.url, key);
  }

  call(path: string, { headers, ...init }: RequestInit & { headers?: Record<string, string> } = {}) {
    return fetch(this.url + API + path, {
      ...init,
      headers: { Authorization: `Bearer ${this.key}`, ...headers },
    });
  }

  /** Fails unless the answer is a success. */
  async json<Body>(path: string, method = 'GET'): Promise<Body> {
    return readSuccess(await this.call(path, { method }));
  }

  post(task: object, headers: Record<string, string> = {}, signal?: AbortSignal): Promise<Response> {
    const body = task instanceof Blob ? task : JSON.stringify(task);
    return this.call('/tasks', {
      method: 'POST',
      body,
      signal,
      headers: { 'Content-Type': 'application/json', ...headers },
    });
  }

  /** Gives the task's id. */
  async submit(...call: Parameters<Client['post']>): Promise<string> {
    return (await readSuccess<StatusBody>(await this.post(...call))).id;
  }

  status(id: string): Promise<StatusBody> {
    return this.json(`/tasks/${id}/status`);
  }

  waitUntil(id: string, holds: (status: StatusBody) => boolean, patienceMs?: number): Promise<StatusBody> {
    const ask = () => this.status(id).then((status) => holds(status) && status);
    return waitFor(`task ${id}: ${holds}`, ask, patienceMs);
  }

  /** Until the task has a saved plan. */
  waitForPlan(id: string): Promise<StatusBody> {
    return this.waitUntil(id, ({ progress }) => progress?.cost !== undefined);
  }

  waitForEnd(id: string, patienceMs?: number): Promise<StatusBody> {
    return this.waitUntil(id, ({ status }) => status !== 'queued' && status !== 'started', patienceMs);
  }

  async waitForResult(id: string, patienceMs?: number): Promise<PlanningResult> {
    await this.waitForEnd(id, patienceMs);
    return (await this.json<{ result: PlanningResult }>(`/tasks/${id}/result`)).result;
  }
}

async function readSuccess<Body>(response: Response): Promise<Body> {
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
  return (await response.json()) as Body;
}
