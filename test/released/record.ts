// Records what a release offers and stores: `npx tsx test/released/record.ts CHECKOUT`, once that is built.
// The files go to a folder named after its version, and are never changed afterwards.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { Client } from '../system/cluster/support/client.ts';
import { postgresProgram, startPostgres } from '../system/cluster/support/postgres.ts';
import { describeSurface } from './surface.ts';
import { listUploads } from './uploads.ts';

const checkout = resolve(process.argv[2]);
const command = join(checkout, 'dist/src/cli/main.js');
const { version } = JSON.parse(await readFile(join(checkout, 'package.json'), 'utf8'));
const KEY = 'released-key';
/** Years behind, so that its locks have lapsed whatever the clock of the machine that tests. */
const SLOW_CLOCK = 'data:text/javascript,const{now}=Date;Date.now=()=>now()-1e11';

const save = (name, bytes) => writeFile(new URL(`${version}/${name}`, import.meta.url), bytes);

async function serve(variables) {
  const env = { PORT: '0', SOLVER_THREADS: '1', API_KEYS: KEY, ...variables };
  const child = spawn(process.execPath, ['--import', SLOW_CLOCK, command, 'serve'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => child.kill('SIGKILL'));
  const { url } = JSON.parse((await once(createInterface(child.stdout), 'line'))[0]);
  return { url, client: new Client(url, KEY), kill: () => child.kill('SIGKILL') && once(child, 'close') };
}

/** Leaves the store as a crash would, and gives what the release answered for each task. */
async function fillStore(variables) {
  const uploads = await listUploads();
  const tasks = [];
  async function submit(client, status) {
    for (const [name, { body, type, query = '' }] of Object.entries(uploads[status])) {
      const headers = { 'Content-Type': type, 'Idempotency-Key': `${status} ${name}` };
      const answer = await (await client.call(`/tasks?${query}`, { method: 'POST', body, headers })).json();
      if (!answer.id) throw new Error(`${status} ${name}: ${answer.error.message}`);
      const request = await client.json(`/tasks/${answer.id}/request?format=json`);
      tasks.push({
        id: answer.id,
        status,
        name,
        request,
        sent: { type, query, body: Buffer.from(body).toString('base64') },
      });
    }
    return tasks.filter((task) => task.status === status);
  }

  const solving = await serve(variables);
  for (const task of await submit(solving.client, 'completed')) {
    task.result = await solving.client.waitForResult(task.id);
    task.metadata = await solving.client.json(`/tasks/${task.id}/result/metadata`);
    task.csv = await (await solving.client.call(`/tasks/${task.id}/result.csv`)).text();
    task.geojson = await solving.client.json(`/tasks/${task.id}/result.geojson`);
    task.ics = await (await solving.client.call(`/tasks/${task.id}/result.ics`)).text();
  }
  for (const { id } of await submit(solving.client, 'started')) await solving.client.waitForPlan(id);
  await solving.kill();

  const idle = await serve({ ...variables, SOLVER_THREADS: '0' });
  for (const { id } of await submit(idle.client, 'cancelled'))
    await idle.client.json(`/tasks/${id}/cancel`, 'POST');
  await submit(idle.client, 'queued');
  for (const { id, name, status } of tasks) {
    const found = await idle.client.status(id);
    if (found.status !== status) throw new Error(`${status} ${name} is ${found.status}`);
  }
  await idle.kill();
  return gzipSync(JSON.stringify({ key: KEY, tasks }));
}

await mkdir(new URL(version, import.meta.url), { recursive: true });
const DATA_DIR = await mkdtemp(join(tmpdir(), 'roundsman-'));
await save('sqlite-answers.json.gz', await fillStore({ DATA_DIR }));
for (const name of ['roundsman.sqlite', 'roundsman.sqlite-wal']) {
  await save(`${name}.gz`, gzipSync(await readFile(join(DATA_DIR, name))));
}

const postgres = await startPostgres();
try {
  const DATABASE_URL = await postgres.createDatabase();
  await save('postgres-answers.json.gz', await fillStore({ DATA_DIR, DATABASE_URL }));
  await save(
    'postgres.dump',
    execFileSync(await postgresProgram('pg_dump'), ['--format=custom', DATABASE_URL]),
  );
} finally {
  await postgres.close();
}

const { url, kill } = await serve({ DATA_DIR, SOLVER_THREADS: '0' });
const help = (...words) => execFileSync(process.execPath, [command, ...words]).toString();
const library = await import(pathToFileURL(join(checkout, 'dist/src/index.js')));
await save('surface.txt', `${(await describeSurface({ url, help, library })).join('\n')}\n`);
await kill();
await rm(DATA_DIR, { recursive: true });
