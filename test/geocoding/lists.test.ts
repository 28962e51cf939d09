import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../cli/run.ts';
import { clientOf, ownServer } from '../http/client.ts';
import { scratchFolder } from '../support/folder.ts';
import { startGeocoder, visitedPoints } from './stand-in.ts';

const PERIOD = 'date=2027-03-01&planning_days=1&time_zone=1&employees=1&time_limit=0.2';
const MIXED = `Code;Customer;Street;Town;Latitude;Longitude
a;Alder Shop;1 Mill Lane;Berlin;;
b;Birch Kiosk;2 Forge Road;Berlin;52,54;13,43
c;Cedar Store;7 Lost Road;Berlin;0;0
d;Dock Cafe;3 Quay Street;Berlin;52,5;13,39
`;
const GIVEN = { b: { lat: 52.54, lon: 13.43 }, d: { lat: 52.5, lon: 13.39 } };
const ALL = { ...GIVEN, a: { lat: 52.52, lon: 13.4 } };

const send = (client, list) =>
  client.post(`/tasks?${PERIOD}`, list, { headers: { 'Content-Type': 'text/csv' } });
const ofAddresses = ({ warnings }) =>
  warnings.map(({ message }) => message).filter((message) => /\baddress (?:"|but)/.test(message));

test('only the rows without a point are looked up, and one that is not found is named by its row', async () => {
  const geocoder = await startGeocoder();
  const client = clientOf(await ownServer(geocoder.variables));
  const result = await client.result((await send(client, MIXED)).body.id);
  expect(visitedPoints(result)).toEqual(ALL);
  expect(geocoder.asked()).toEqual(['1 Mill Lane, Berlin', '7 Lost Road, Berlin']);
  expect(ofAddresses(result)).toEqual([expect.stringMatching(/^Row 4.*"7 Lost Road, Berlin" was not found/)]);
});

test('with no geocoder, a list of addresses is refused, and a mixed one is planned in part', async () => {
  const client = clientOf(await ownServer());
  const { status, body } = await send(client, 'id,name,address\na,Alder Shop,"1 Mill Lane, Berlin"\n');
  expect(status).toBe(422);
  expect(body.error.message).toMatch(/^Row 2.*set GEOCODER/);

  const result = await client.result((await send(client, MIXED)).body.id);
  expect(result.solver_status).toBe('PARTIAL_SOLVED');
  expect(visitedPoints(result)).toEqual(GIVEN);
  expect(ofAddresses(result)).toEqual([
    expect.stringMatching(/^Row 2.*in 1 more.*set GEOCODER/),
    expect.stringMatching(/^Row 2.*"1 Mill Lane, Berlin" was not looked up/),
    expect.stringMatching(/^Row 4.*"7 Lost Road, Berlin" was not looked up/),
  ]);
});

test('a replan with a geocoder brings in the rows that were left out, and warns of them no more', async () => {
  const [geocoder, cwd] = [await startGeocoder(), await scratchFolder()];
  const flags = '--date 2027-03-01 --planning-days 1 --time-zone 1 --employees 1 --iterations 50';
  await writeFile(join(cwd, 'list.csv'), MIXED);
  await writeFile(join(cwd, 'changes.json'), '{}');
  await runCommand(`solve list.csv --output plan.json ${flags}`, { cwd, env: {} });
  const { stdout } = await runCommand(`replan list.csv plan.json changes.json ${flags}`, {
    cwd,
    env: geocoder.variables,
  });
  const { result } = JSON.parse(stdout);
  expect(visitedPoints(result)).toEqual(ALL);
  expect(ofAddresses(result)).toEqual([expect.stringContaining('"7 Lost Road, Berlin" was not found')]);
});
