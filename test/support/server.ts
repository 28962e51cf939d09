import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { API } from '../../src/http/endpoint.ts';
import { startService } from '../../src/service.ts';
import { readSettings } from '../../src/settings/index.ts';
import { createLog } from '../../src/telemetry/log.ts';
import { compiled } from './compile.ts';
import { makeFolder, removeFolder } from './folder.ts';

/** The arguments that make Node run the `roundsman` command. */
export const COMMAND = [compiled('src/cli/main.ts')];

/** Without a DATA_DIR, a server gets a folder that is removed when it closes. */
async function prepare(variables) {
  const folder = variables.DATA_DIR ? undefined : await makeFolder();
  const defaults = {
    PORT: '0',
    SOLVER_THREADS: '1',
    MAP_TILES_URL: 'off',
    SHUTDOWN_DELAY_S: '0',
    DATA_DIR: folder,
  };
  return { environment: { ...defaults, ...variables }, tidy: () => folder && removeFolder(folder) };
}

function collectLogs(stream) {
  const logs = [];
  const lines = createInterface(stream).on('line', (line) => logs.push(JSON.parse(line)));
  return { logs, lines };
}

/** A server in this process, on a free loopback port. `logs` holds its log entries. */
export async function startServer(variables = {}) {
  const { environment, tidy } = await prepare(variables);
  const settings = readSettings(environment);
  const stream = new PassThrough();
  const { logs } = collectLogs(stream);
  const service = await startService(settings, createLog(settings.logLevel, stream));
  let closing: Promise<unknown> | undefined;
  return {
    url: service.url,
    api: service.url + API,
    dataDir: settings.dataDir,
    logs,
    drain: service.drain,
    close: () => (closing ??= service.close().then(tidy)),
  };
}

/** A server in a process of its own. `kill(signal)` gives its exit code once it has ended. */
export async function spawnServer(variables = {}) {
  const { environment, tidy } = await prepare(variables);
  const child = spawn(process.execPath, [...COMMAND, 'serve'], {
    env: { PATH: process.env.PATH, ...environment },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'close');
  const { logs, lines } = collectLogs(child.stdout);
  const url = await new Promise((resolve, reject) => {
    lines.on('line', () => logs.at(-1).message === 'Listening' && resolve(logs.at(-1).url));
    ended.then(([code]) => reject(new Error(`The server ended with code ${code} before it listened`)));
  });
  async function kill(signal) {
    child.kill(signal);
    return (await ended)[0];
  }
  return { url, api: url + API, logs, child, kill, close: () => kill('SIGKILL').then(tidy) };
}
