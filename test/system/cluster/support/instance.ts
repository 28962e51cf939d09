import { EventEmitter, once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Client } from './client.ts';
import { Daemon, freePort, PATIENCE_MS } from './daemon.ts';

/** The built command, as it is deployed. */
export const COMMAND = fileURLToPath(new URL('../../../../dist/src/cli/main.js', import.meta.url));

export const KEYS = { north: 'north-key', south: 'south-key' };

const DEFAULTS = {
  API_KEYS: Object.values(KEYS).join(),
  SOLVER_THREADS: '1',
  SHUTDOWN_DELAY_S: '0',
  MAP_TILES_URL: 'off',
};

export type Instance = Awaited<ReturnType<typeof startInstance>>;

/** `roundsman serve` in a process of its own. `variables` must hold DATABASE_URL or DATA_DIR. */
export async function startInstance(variables: Record<string, string>) {
  const port = variables.PORT ?? String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const daemon = new Daemon(process.execPath, [COMMAND, 'serve'], {
    env: { ...DEFAULTS, ...variables, PORT: port },
  });
  const entries: Record<string, unknown>[] = [];
  const log = new EventEmitter();
  daemon.lines.on('line', (line) => {
    const entry = JSON.parse(line);
    entries.push(entry);
    log.emit(entry.message, entry);
  });
  /** The log's entries with that message, and of that task if one is given. */
  const logged = (message: string, id?: string) =>
    entries.filter((entry) => entry.message === message && (!id || entry.task_id === id));
  await daemon.ready(() => logged('Listening').length > 0);

  return {
    pid: daemon.child.pid,
    port,
    url,
    logged,
    /** Gives the next entry with that message as soon as it is written. */
    nextLogged: async (message: string) =>
      (await once(log, message, { signal: AbortSignal.timeout(PATIENCE_MS) }))[0],
    client: new Client(url, KEYS.north),
    freeze: () => daemon.child.kill('SIGSTOP'),
    thaw: () => daemon.child.kill('SIGCONT'),
    kill: (signal?: NodeJS.Signals) => daemon.kill(signal),
  };
}
