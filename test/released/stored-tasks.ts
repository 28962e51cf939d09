import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { clientOf } from '../http/client.ts';
import { startServer } from '../support/server.ts';

export function readRecorded(name): Buffer {
  const bytes = readFileSync(new URL(`./0.1.0/${name}`, import.meta.url));
  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

const eventLines = (calendar) => String(calendar).match(/^(UID|DTSTART|DTEND|SUMMARY)\b.*$/gm);

/** The ids of the visits that a result makes or drops, each once. */
function coveredIds({ routes, dropped_locations: dropped }) {
  const visits = routes.flatMap(({ route }) => route.map(({ node }) => node.value));
  return new Set([...visits.filter(({ type }) => type === 'check-in'), ...dropped].map(({ id }) => id));
}

/** Holds a server to what release 0.1.0 answered. `restore()` gives the variables that lead to that release's store. */
export function describeStoredTasks(store, restore) {
  const { key, tasks } = JSON.parse(readRecorded(`${store}-answers.json.gz`).toString());
  const having = (...statuses) => tasks.filter(({ status }) => statuses.includes(status));
  let server: Awaited<ReturnType<typeof startServer>>;
  let client: ReturnType<typeof clientOf>;

  beforeAll(async () => {
    server = await startServer({ ...(await restore()), API_KEYS: key, RETENTION_DAYS: '36500' });
    client = clientOf(server, key);
  });
  afterAll(() => server?.close());

  test('all tasks are listed, and the cancelled one stays so', async () => {
    const listed = (await client.get('/tasks')).body.tasks;
    expect(listed.map(({ id }) => id).reverse()).toEqual(tasks.map(({ id }) => id));
    expect((await client.status(having('cancelled')[0].id)).status).toBe('cancelled');
  });

  test('a request that is sent again with its idempotency key gives the stored task', async () => {
    for (const { id, status, name, sent } of having('completed')) {
      const headers = { 'Content-Type': sent.type, 'Idempotency-Key': `${status} ${name}` };
      const answer = await client.post(`/tasks?${sent.query}`, Buffer.from(sent.body, 'base64'), { headers });
      expect(answer.body.id).toBe(id);
    }
  });

  test.for(tasks)('the $status $name is understood as it was', async ({ id, request }) => {
    expect((await client.get(`/tasks/${id}/request?format=json`)).body).toEqual(request);
  });

  test.for(having('completed'))('the completed $name gives the same result and exports', async (task) => {
    const get = (ending) => client.get(`/tasks/${task.id}/result${ending}`);
    expect((await get('')).body.result).toEqual(task.result);
    expect((await get('/metadata')).body).toEqual(task.metadata);

    // An export may have gained columns and properties.
    const rowsOf = (text) => parse(text, { columns: true, bom: true });
    expect(rowsOf((await get('.csv')).bytes)).toMatchObject(rowsOf(task.csv));
    expect(JSON.parse((await get('.geojson')).bytes)).toMatchObject(task.geojson);
    expect(eventLines((await get('.ics')).bytes)).toEqual(eventLines(task.ics));
    expect((await get('.xlsx')).status).toBe(200);
  });

  test.for(having('started', 'queued'))(
    'the $status $name finishes, under its ids',
    async ({ id, request }) => {
      const customers = request.locations.filter(({ type }) => type !== 'base');
      expect(coveredIds(await client.result(id))).toEqual(new Set(customers.map((location) => location.id)));
      expect((await client.get(`/tasks/${id}/result.csv`)).status).toBe(200);
    },
  );
}
