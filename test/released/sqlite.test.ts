import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { decodeCheckpoint } from '../../src/planning/checkpoint.ts';
import { Connection } from '../../src/sqlite/connection.ts';
import { makeFolder, removeFolder, scratchFolder } from '../support/folder.ts';
import { startServer } from '../support/server.ts';
import { describeStoredTasks, readRecorded } from './stored-tasks.ts';

async function restore(folder) {
  for (const name of ['roundsman.sqlite', 'roundsman.sqlite-wal']) {
    await writeFile(join(folder, name), readRecorded(`${name}.gz`));
  }
  return { DATA_DIR: folder };
}

describe('the SQLite store that release 0.1.0 left when it was killed', async () => {
  const folder = await makeFolder();
  afterAll(() => removeFolder(folder));
  describeStoredTasks('sqlite', () => restore(folder));
});

test('its saved plans can be resumed', async () => {
  const { DATA_DIR } = await restore(await scratchFolder());
  const sql = new Connection(join(DATA_DIR, 'roundsman.sqlite'));
  const plans = sql.all(`SELECT bytes FROM documents WHERE name = 'plan' ORDER BY length(bytes)`);
  sql.close();
  expect(plans.map(({ bytes }) => decodeCheckpoint(bytes)?.plan.routes.length)).toEqual([40, 450]);
});

test('it is rebuilt once, so that it can shrink', async () => {
  const variables = { ...(await restore(await scratchFolder())), SOLVER_THREADS: '0' };
  const rebuilds = [];
  for (let start = 0; start < 2; start++) {
    const { logs, close } = await startServer(variables);
    await close();
    rebuilds.push(logs.filter(({ message }) => /rebuil/i.test(message)).length);
  }
  expect(rebuilds).toEqual([1, 0]);
});
