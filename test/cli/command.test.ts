import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SHOPS_CSV, visitedIds, weekTask } from '../http/tasks.ts';
import { scratchFolder } from '../support/folder.ts';
import { runCommand, runUnread } from './run.ts';

test("prints only the result body, and its flags beat the task's own settings", async () => {
  const cwd = await scratchFolder();
  await writeFile(
    join(cwd, 'task.json'),
    JSON.stringify(weekTask({ extensions: { time_limit_s: 3600, seed: 1 } })),
  );
  const { code, stdout, stderr } = await runCommand('solve task.json --iterations 30 --seed 0', { cwd });
  expect([code, stderr]).toEqual([0, '']);
  const { status, result } = JSON.parse(stdout);
  expect([status, result.search.seed, visitedIds(result).length]).toEqual(['completed', 0, 6]);
  expect(await readdir(cwd)).toEqual(['task.json']);
});

test('reads a CSV file from standard input, and writes the format that the output is named for', async () => {
  const cwd = await scratchFolder();
  const period = '--date 2027-03-01 --planning-days 5 --time-zone -5 --employees 1';
  const { code, stdout } = await runCommand(`solve - ${period} --iterations 30 --output plan.ics`, {
    cwd,
    input: SHOPS_CSV,
  });
  expect([code, stdout]).toEqual([0, '']);
  expect(await readFile(join(cwd, 'plan.ics'), 'utf8')).toMatch(/^BEGIN:VCALENDAR.*shop-2/s);
});

test('check says how each column of a list is read', async () => {
  const { code, stdout } = await runCommand('check - --date 2027-03-01 --planning-days 28 --time-zone 1', {
    input: await readFile(new URL('../../examples/customers.csv', import.meta.url), 'utf8'),
  });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^E +Frequency +frequency +2x per week +→ every 3.5 days$/m);
  expect(stdout).toContain('Locations: 60. Skipped rows: 0.');
});

test('check says how to set a geocoder for a list of addresses', async () => {
  const { code, stderr } = await runCommand('check - --date 2027-03-01 --planning-days 28 --time-zone 1', {
    input: 'Shop,Street,Postcode,Town\nAlder Market,1 Mill Lane,10115,Berlin\n',
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('GEOCODER')]);
});

test('a time limit beats a count in the task', async () => {
  const input = JSON.stringify(weekTask({ extensions: { iterations: 1e9 } }));
  const { stdout } = await runCommand('solve - --time-limit 0.1', { input });
  expect(JSON.parse(stdout).result.search.searches[0].iterations).toBeLessThan(1e9);
});

test.each([
  ['solve -', /locations\[1\]\.point/],
  ['solve missing.json', /no such file.*missing\.json/],
  ['solve - --output missing/plan.json', /no such file.*missing/],
  ['solve - --time-limit soon', /--time-limit.*Expected a number above 0/],
  ['solve - --format pdf', /json, xlsx, csv, geojson, ics/],
  ['serve', /^roundsman: PORT must be a whole number/],
])('"%s" fails with the cause', async (line, cause) => {
  const task = weekTask();
  Object.assign(task.locations[1], { point: 'here' });
  const outcome = await runCommand(line, { input: JSON.stringify(task), env: { PORT: 'eighty' } });
  expect(outcome).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });
});

test.each([
  'check examples/customers.csv --date 2027-03-01 --planning-days 28 --time-zone Europe/Berlin',
  'solve examples/month.json --iterations 10',
])('a reader that leaves early is no failure: %s', async (line) => {
  expect(await runUnread(line)).toEqual({ code: 0, stderr: '' });
});
