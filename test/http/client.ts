import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startServer } from '../support/server.ts';
import { loadContract } from './contract.ts';

let contract: ReturnType<typeof loadContract> | undefined;

/** Calls the API, and holds every answer to the OpenAPI document. */
export function clientOf(server, key?) {
  async function call(method, path, { body, headers, ...others } = {}) {
    contract ??= loadContract(server.url);
    const checkContract = await contract;
    const isPlain = body?.constructor === Object;
    const response = await fetch(path.startsWith('http') ? path : server.api + path, {
      method: method.toUpperCase(),
      body: isPlain ? JSON.stringify(body) : body,
      headers: { ...(key && { Authorization: `Bearer ${key}` }), ...headers },
      ...others,
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('Content-Type')?.startsWith('application/json');
    const json = isJson ? JSON.parse(bytes.toString()) : undefined;
    checkContract(method, response, json);
    return { status: response.status, headers: response.headers, bytes, body: json };
  }

  const get = (path, options?) => call('get', path, options);
  const post = (path, body?, options?) => call('post', path, { body, ...options });
  const status = async (id) => (await get(`/tasks/${id}/status`)).body;

  async function submit(task, query = '') {
    const { status, body } = await post(`/tasks${query}`, task);
    expect(status, JSON.stringify(body)).toBe(202);
    return body.id;
  }

  /** Waits for the task to finish, and gives its result. */
  async function result(id) {
    await expect.poll(async () => (await status(id)).status).not.toMatch(/queued|started/);
    const { status: code, body } = await get(`/tasks/${id}/result`);
    expect(code, JSON.stringify(body.error ?? '')).toBe(200);
    return body.result;
  }

  /** Waits until the task has a saved plan, and gives its progress. */
  async function planned(id) {
    await expect.poll(async () => (await status(id)).progress?.cost).toBeDefined();
    return (await status(id)).progress;
  }

  /** The value of one series, named as in the scraped text. */
  async function metric(series) {
    const lines = (await get(`${server.url}/metrics`)).bytes.toString().split('\n');
    return Number(lines.find((line) => line.startsWith(`${series} `))?.slice(series.length));
  }

  return { get, post, delete: (path) => call('delete', path), status, submit, result, planned, metric };
}

/** One server for the tests of a file. Its fields are there once they begin. */
export function shareServer(variables = {}) {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startServer(variables)));
  afterAll(() => server.close?.());
  return server;
}

/** A server that lasts as long as the running test. */
export async function ownServer(variables = {}, start = startServer) {
  const server = await start(variables);
  onTestFinished(() => server.close());
  return server;
}
