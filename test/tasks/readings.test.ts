import { join } from 'node:path';
import { expect, test } from 'vitest';
import { acceptReading, takeReading } from '../../src/sheets/stored/reading.ts';
import { Connection } from '../../src/sqlite/connection.ts';
import { clientOf, ownServer } from '../http/client.ts';
import { SHOPS_CSV, visitedIds } from '../http/tasks.ts';
import { readCsv, readWorkbook } from '../sheets/support.ts';
import { scratchFolder } from '../support/folder.ts';

test('the file of an accepted table is given back, but never read again', async () => {
  const DATA_DIR = await scratchFolder();
  const idle = await ownServer({ DATA_DIR, SOLVER_THREADS: '0' });
  const file = SHOPS_CSV.replace('point.lon', 'point.lon,Mood').replace('13.41', '13.41,good');
  const id = await clientOf(idle).submit(file, '?date=2027-03-01&planning_days=5&time_zone=1&employees=1');
  expect(String((await clientOf(idle).get(`/tasks/${id}/request`)).bytes)).toBe(file);
  await idle.close();

  // Another file stands in for another reader.
  const sql = new Connection(join(DATA_DIR, 'roundsman.sqlite'));
  const bytes = Buffer.from(SHOPS_CSV.replaceAll('shop', 'other'));
  expect(sql.run(`UPDATE documents SET bytes = :bytes WHERE name = 'request'`, { bytes })).toBe(1);
  sql.close();

  const client = clientOf(await ownServer({ DATA_DIR }));
  const result = await client.result(id);
  expect(visitedIds(result)).toEqual(['shop-1', 'shop-2']);
  expect(result.warnings).toContainEqual({ path: 'D1', message: expect.stringContaining('Mood') });
  const understood = (await client.get(`/tasks/${id}/request?format=json`)).body;
  expect(understood.locations.map((location) => location.id)).toEqual(['shop-1', 'shop-2']);
});

test('a stored reading gives the same task, and tells later warnings by the same cells', async () => {
  const paths = ['locations', 'locations[1].point', 'options.routing_mode', 'options.avoid_tolls'];
  const later = paths.map((path) => ({ path, message: `About ${path.length} things.` }));
  for (const first of [await readWorkbook(), await readCsv(SHOPS_CSV, { routing_mode: 'walking' })]) {
    const again = acceptReading(JSON.parse(JSON.stringify(takeReading(first))), 'en');
    expect(again.scenario).toEqual(first.scenario);
    expect(again.locate(later)).toEqual(first.locate(later));
  }
});
