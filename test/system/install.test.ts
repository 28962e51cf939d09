import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { API } from '../../src/http/endpoint.ts';
import { clientOf } from '../http/client.ts';
import { visitedIds, weekTask } from '../http/tasks.ts';
import { makeFolder, removeFolder, scratchFolder } from '../support/folder.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RUNTIMES = fileURLToPath(new URL('./runtimes/node_modules', import.meta.url));
/** All else that is on the PATH: no compiler, no make and no Python. Git's own scripts need the last three. */
const TOOLS = ['sh', 'git', 'basename', 'sed', 'uname'];

/** The variables of the npm that runs the tests would point back to the checkout. */
const OWN_VARIABLES = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
);

// These tests install what is committed.
describe.for([
  { node: 20, npm: 10, gitFlags: [] },
  { node: 24, npm: 12, gitFlags: ['--allow-git=root'] },
])('on Node $node with npm $npm and no compiler', ({ node, npm, gitFlags }) => {
  const env = { ...OWN_VARIABLES, PATH: '', PORT: '0', SOLVER_THREADS: '1', MAP_TILES_URL: 'off' };
  const run = async (cwd, command, ...args) =>
    (await promisify(execFile)(command, args, { cwd, env })).stdout;

  beforeAll(async () => {
    env.PATH = await makeFolder();
    await symlink(join(RUNTIMES, `node${node}-${process.arch}/bin/node`), join(env.PATH, 'node'));
    const launcher = `#!/bin/sh\nexec node '${join(RUNTIMES, `npm${npm}/bin/npm-cli.js`)}' "$@"\n`;
    await writeFile(join(env.PATH, 'npm'), launcher, { mode: 0o755 });
    for (const tool of TOOLS) {
      await symlink(
        execFileSync('sh', ['-c', `command -v ${tool}`])
          .toString()
          .trim(),
        join(env.PATH, tool),
      );
    }
    expect(await run(ROOT, 'node', '--version')).toMatch(`v${node}.`);
    expect(await run(ROOT, 'npm', '--version')).toMatch(new RegExp(`^${npm}\\.`));
  });
  afterAll(() => removeFolder(env.PATH));

  async function clone() {
    const folder = await scratchFolder();
    await run(folder, 'git', 'clone', '--quiet', ROOT, '.');
    return folder;
  }

  async function install(...args) {
    const folder = join(await scratchFolder(), 'project');
    await mkdir(folder);
    await writeFile(join(folder, 'package.json'), '{"scripts": {"start": "exec roundsman serve"}}');
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', ...args);
    return folder;
  }

  async function expectToServe(cwd) {
    const child = spawn('npm', ['start', '--silent'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
    const ended = once(child, 'close');
    onTestFinished(() => child.kill('SIGINT') && ended);
    const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
    expect(line).toEqual(expect.stringContaining('Listening'));
    const { url } = JSON.parse(line);
    const client = clientOf({ url, api: url + API });
    expect(visitedIds(await client.result(await client.submit(weekTask())))).toHaveLength(6);
    expect((await fetch(url)).status).toBe(200);
  }

  test('a clone serves, and its tracked files stay as they are', async () => {
    const folder = await clone();
    await expectToServe(folder);
    expect(await run(folder, 'git', 'status', '--porcelain')).toBe('');
  });

  test('the tarball serves, with no install script run', async () => {
    const folder = await clone();
    const name = (await run(folder, 'npm', 'pack', '--silent')).trim().split('\n').at(-1);
    await expectToServe(await install('--ignore-scripts', join(folder, name)));
  });

  test('a git URL serves', async () => {
    await expectToServe(await install(...gitFlags, `git+${pathToFileURL(await clone())}`));
  });
});
