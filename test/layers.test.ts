import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const CHECK = fileURLToPath(new URL('../scripts/check-layers.ts', import.meta.url));
const TSX = createRequire(import.meta.url).resolve('tsx/cli');

function check(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'layers-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), source);
  }
  return spawnSync(process.execPath, [TSX, CHECK], { cwd, encoding: 'utf8' });
}

const DOWNWARDS = {
  'src/http/app.ts': "import { run } from '../tasks/run.ts';\nimport './body.ts';",
  'src/request/index.ts': "import type { Scenario } from '../../solver/model/index.ts';",
  'solver/state/route.ts': "import { NONE } from '../model/problem.ts';",
};

test('imports that run downwards, and through the doors, pass', () => {
  expect(check(DOWNWARDS)).toMatchObject({ status: 0, stderr: '' });
});

test('every other import fails the check, and is named', () => {
  const { status, stderr } = check({
    ...DOWNWARDS,
    'src/tasks/type.ts': "\nimport type { App } from '../http/app.ts';",
    'src/sheets/dynamic.ts': "await import(\n  '../exports/csv.ts'\n);",
    'src/travel/sideways.ts': "export * from '../pool/pool.ts';",
    'src/planning/window.ts': "import { Route } from '../../solver/state/route.ts';",
    'src/stray/file.ts': '',
    'solver/model/up.ts': "import '../../src/version.ts';",
  });
  expect(status).toBe(1);
  expect(stderr.trim().split('\n').slice(0, -1).sort()).toEqual([
    'solver/model/up.ts:1 imports src/version.ts, but src/version.ts is not below solver/model',
    expect.stringMatching(/^src\/planning\/window.ts:1 imports solver\/state\/route.ts, but the doors/),
    'src/sheets/dynamic.ts:1 imports src/exports/csv.ts, but src/exports is not below src/sheets',
    'src/stray/file.ts is in no layer',
    'src/tasks/type.ts:2 imports src/http/app.ts, but src/http is not below src/tasks',
    'src/travel/sideways.ts:1 imports src/pool/pool.ts, but src/pool is not below src/travel',
  ]);
});
