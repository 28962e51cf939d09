import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeFolder, removeFolder } from '../support/folder.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const EXAMPLE = 'node_modules/roundsman/examples/month.json';
let folder = '';

/** As from a user's own shell: the variables of the npm that runs the tests would point back to the checkout. */
async function run(command, ...args) {
  const variables = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
  );
  const options = { cwd: folder, env: Object.fromEntries(variables), maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

async function compile(source) {
  await writeFile(join(folder, 'use.ts'), source);
  return run(join(ROOT, 'node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'use.ts');
}

beforeAll(async () => {
  folder = await makeFolder();
  await writeFile(join(folder, 'package.json'), '{"type": "module"}');
  const [{ filename }] = JSON.parse(await run('npm', 'pack', ROOT, '--json'));
  await run('npm', 'install', '--ignore-scripts', '--prefer-offline', '--no-audit', filename);
});
afterAll(() => removeFolder(folder));

test('the installed command solves the example', async () => {
  const { result } = JSON.parse(
    await run('node_modules/.bin/roundsman', 'solve', EXAMPLE, '--iterations', '200'),
  );
  expect(result.solver_status).toBe('SOLVED');
});

test('the installed library solves the example, even from a one-line script', async () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { solve } from 'roundsman';
    const request = JSON.parse(readFileSync('${EXAMPLE}', 'utf8'));
    console.log((await solve({ ...request, extensions: { iterations: 200 } })).solver_status);`;
  expect(await run(process.execPath, '--input-type=module', '--eval', script)).toBe('SOLVED\n');
});

test('a program written against the types of release 0.1.0 still compiles', async () => {
  const source = `
    import { InputError, type PlanningRequest, type PlanningResult, type Progress, type SolveOptions, solve } from 'roundsman';
    const onProgress = ({ phase, fraction, iterations, cost, dropped }: Progress) => [phase, fraction, iterations, cost, dropped];
    export const plan = (request: PlanningRequest, stop: AbortSignal): Promise<PlanningResult> =>
      solve(request, { threads: 1, lang: 'ru', stop, signal: stop, onProgress } satisfies SolveOptions);
    export const explain = ({ kind, details }: InputError): string[] => [kind, details[0].path, details[0].message];`;
  expect(await compile(source)).toBe('');
});

test('the installed types know a right field from a wrong one', async () => {
  const check = (field) =>
    compile(`import type { PlanningResult } from 'roundsman';
      export const cost = (result: PlanningResult): number => result.metrics.${field};`);
  expect(await check('total_cost_with_penalty')).toBe('');
  await expect(check('total_joy')).rejects.toMatchObject({ stdout: expect.stringContaining('total_joy') });
});
