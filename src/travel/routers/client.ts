// JSON over HTTP, with a timeout, and retries for faults that may pass.
import { unescape as decode } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { Failure, Refusal, Timeout } from './errors.ts';

const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 30_000;
const TOO_LARGE_STATUSES = [413, 414, 431];
const GATEWAY_TIMEOUT = 504;
/** OSRM hangs up on a request whose line and headers pass its limit, which is 8 KiB at the least. */
const SAFE_URL_LENGTH = 7000;
const HANG_UPS = ['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE'];

export interface Reply {
  status: number;
  /** Undefined where it is not JSON. */
  body: unknown;
}

interface Call {
  /** Makes it a POST. */
  body?: object;
  /** The caller can ask for less, so a `Timeout` is thrown at once and the same call is not tried again. */
  canShrink?: boolean;
}

/** The path may have a query. */
export type Client = (path: string, call?: Call) => Promise<Reply>;

interface Manners {
  timeoutS: number;
  retries: number;
  /** Surrounds each try, so that retries keep to a server's rate too. */
  pace?(send: () => Promise<Reply>): Promise<Reply>;
}

class Busy extends Failure {
  constructor(
    status: number,
    readonly retryAfterMs: number,
  ) {
    super('unavailable', `HTTP ${status}`);
  }
}

export function createClient(address: string, settings: Manners, signal: AbortSignal): Client {
  const { pace = (attempt) => attempt() } = settings;
  const base = new URL(address);
  const headers = { 'content-type': 'application/json', 'user-agent': 'roundsman', ...authorization(base) };

  async function send(url: string, body?: object): Promise<Reply> {
    const timeout = AbortSignal.timeout(settings.timeoutS * 1000);
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    try {
      return await read(
        await fetch(url, { ...request, headers, signal: AbortSignal.any([signal, timeout]) }),
      );
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Failure) throw error;
      if (timeout.aborted) throw new Timeout('silent', String(settings.timeoutS));
      const code = networkCode(error);
      if (url.length > SAFE_URL_LENGTH && HANG_UPS.includes(code)) throw new Refusal('too-long', code);
      throw new Failure('unavailable', code);
    }
  }

  return (path, { body, canShrink } = {}) =>
    pRetry(() => pace(() => send(resolve(base, path), body)), {
      signal,
      retries: settings.retries,
      minTimeout: FIRST_PAUSE_MS,
      maxTimeout: LONGEST_PAUSE_MS,
      randomize: true,
      shouldRetry: ({ error }) => !(error instanceof Refusal || (canShrink && error instanceof Timeout)),
      onFailedAttempt: async ({ error, retriesLeft }) => {
        if (error instanceof Busy && retriesLeft > 0) await sleep(error.retryAfterMs, undefined, { signal });
      },
    });
}

async function read(response: Response): Promise<Reply> {
  const { status } = response;
  const text = await response.text();
  if (TOO_LARGE_STATUSES.includes(status)) throw new Refusal('too-long', `HTTP ${status}`);
  if (status === GATEWAY_TIMEOUT) throw new Timeout('unavailable', `HTTP ${status}`);
  if (status === 408 || status === 429 || (status >= 500 && status !== 501)) {
    const retryAfterS = Number(response.headers.get('retry-after')) || 0;
    throw new Busy(status, Math.min(retryAfterS * 1000, LONGEST_PAUSE_MS));
  }
  try {
    return { status, body: JSON.parse(text) };
  } catch {
    return { status, body: undefined };
  }
}

/** Keeps the address's own path and query: a hosted router may take its key there. */
function resolve(base: URL, path: string): string {
  const query = base.search && (path.includes('?') ? '&' : '?') + base.search.slice(1);
  return base.origin + base.pathname.replace(/\/$/, '') + path + query;
}

/** `fetch` refuses an address that has a password in it. */
function authorization({ username, password }: URL): { authorization?: string } {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(decode(`${username}:${password}`)).toString('base64')}` };
}

/** Such as ECONNREFUSED. The error's message would give the address away. */
function networkCode(error: unknown): string {
  const cause = error instanceof Error ? error.cause : undefined;
  return cause instanceof Error && 'code' in cause ? String(cause.code) : 'ERR_NETWORK';
}
