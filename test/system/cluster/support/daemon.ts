import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface, type Interface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';

export const PATIENCE_MS = 90_000;
const POLL_MS = 25;

/** Gives the first answer that is not false, undefined or an error. */
export async function waitFor<Value>(
  what: string,
  ask: () => Value | Promise<Value>,
  patienceMs = PATIENCE_MS,
) {
  const deadline = Date.now() + patienceMs;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const answer = await ask();
      if (answer !== false && answer !== undefined) return answer as Exclude<Value, false | undefined>;
    } catch (error) {
      cause = error;
    }
    await delay(POLL_MS);
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}

const usedPorts = new Set<number>();

/** From below the range that the system gives to clients, so that it is still free after a restart. */
export async function freePort(): Promise<number> {
  const port = randomInt(20_000, 32_000);
  const server = createServer().listen(port, '127.0.0.1');
  const bound = await once(server, 'listening').then(
    () => once(server.close(), 'close'),
    () => undefined,
  );
  if (!bound || usedPorts.has(port)) return freePort();
  usedPorts.add(port);
  return port;
}

/** A child process that does not outlive this one. */
export class Daemon {
  readonly child: ChildProcess;
  /** The lines of both its streams. */
  readonly output: string[] = [];
  /** Of its standard output. */
  readonly lines: Interface;
  readonly #ended: Promise<number | null>;

  /** `lastSignal` must end its own children too. */
  constructor(
    command: string,
    args: string[],
    options: SpawnOptions,
    readonly lastSignal: NodeJS.Signals = 'SIGKILL',
  ) {
    const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    this.lines = createInterface(child.stdout).on('line', (line) => this.output.push(line));
    createInterface(child.stderr).on('line', (line) => this.output.push(line));
    const orphan = () => child.kill(lastSignal);
    process.on('exit', orphan);
    child.on('error', (error) => this.output.push(error.message));
    this.child = child;
    this.#ended = new Promise<number | null>((resolve) => child.on('close', resolve)).finally(() =>
      process.off('exit', orphan),
    );
  }

  /** Fails with the process's own words if it ends first. */
  async ready(check: () => unknown): Promise<this> {
    let ended = false;
    void this.#ended.then(() => {
      ended = true;
    });
    await waitFor(this.child.spawnfile, () => ended || check());
    if (ended) throw new Error(`${this.child.spawnfile} did not start:\n${this.output.join('\n')}`);
    return this;
  }

  /** Gives the exit code. */
  kill(signal = this.lastSignal): Promise<number | null> {
    this.child.kill(signal);
    return this.#ended;
  }
}
