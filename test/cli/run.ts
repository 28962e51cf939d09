import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { COMMAND } from '../support/server.ts';

export async function runCommand(line, { input = '', cwd, env } = {}) {
  const child = spawn(process.execPath, [...COMMAND, ...line.split(' ')], {
    cwd,
    env: { SOLVER_THREADS: '1', ...env },
  });
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}

/** As in a pipe to `head`, which has left before anything is written. */
export async function runUnread(line) {
  const child = spawn(process.execPath, [...COMMAND, ...line.split(' ')], { env: { SOLVER_THREADS: '1' } });
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  return { code, stderr };
}
