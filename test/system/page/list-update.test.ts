import { expect, test } from 'vitest';
import { accessibilityFaults, button, link, planAndWait, rowsOf, useSite } from './browser.ts';
import { csv, dropList, openWith, requestOf, SHOPS, visitsOf } from './lists.ts';
import { fetchJson } from './requests.ts';

const site = useSite();

async function dropNewer(page, ...rows) {
  await link(page, 'Update from a list').click();
  await dropList(page, 'newer.csv', csv(...rows));
}

/** Gives the id of the plan's new version. */
async function updateAndKeep(page) {
  await button(page, 'Update the plan').click();
  await page.getByRole('button', { name: 'Use this plan', disabled: false }).click();
  await button(page, 'Download').waitFor();
  return new URLSearchParams(new URL(page.url()).hash.slice(1)).get('task');
}

test("updates a plan's customers by id, shows what changes, and keeps the team", async () => {
  const page = await openWith(site, csv(...SHOPS, 'A-4,Damson Deli,52.51,13.39,monthly,20,South'));
  await button(page, 'Edit: North').click();
  await page.getByLabel('Name', { exact: true }).fill('East');
  await button(page, 'Save').click();
  const first = await planAndWait(page);

  await dropNewer(
    page,
    SHOPS[0],
    'A-9,Elm Bakery,52.54,13.42,fortnightly,15,West',
    'A-2,Birch Kiosk,52.53,13.41,weekly,60,North',
    SHOPS[1],
  );
  expect(await rowsOf(page, 'What changes')).toEqual([
    ['Cedar Store', 'Not in the list'],
    ['Damson Deli', 'Not in the list'],
    ['Elm Bakery', 'New'],
    ['Birch Kiosk', 'Length of a visit: 45 min → 1 hDays between visits: 14 → 7'],
  ]);
  await page.getByText('New in the team: West.').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('checkbox', { name: 'Damson Deli' }).uncheck();
  const second = await updateAndKeep(page);

  expect((await fetchJson(site.server, `tasks/${second}/status`)).parent_id).toBe(first);
  const [before, after] = [await visitsOf(site.server, first), await visitsOf(site.server, second)];
  const at = (visits, shop) => visits.filter(([each]) => each === shop);
  expect(at(after, 'A-1')).toEqual(at(before, 'A-1'));
  expect(['A-2', 'A-3', 'A-4', 'A-9'].map((shop) => at(after, shop).map(([, employee]) => employee))).toEqual(
    [['East', 'East', 'East', 'East'], [], ['South'], ['West', 'West']],
  );
});

test('leaves alone what the newer list has no column for', async () => {
  const page = await openWith(site, csv(...SHOPS));
  await planAndWait(page);
  await dropNewer(page, ...SHOPS);
  await page.getByText('The list says the same as the plan.').waitFor();
  expect(await button(page, 'Update the plan').count()).toBe(0);

  await dropList(page, 'phones.csv', csv('Code,Address,Lat,Lon,Phone', 'A-2,,52.53,13.41,030 1234567'));
  await page.getByLabel('Remove 2 customers').uncheck();
  const { locations } = await requestOf(site.server, await updateAndKeep(page));
  expect(locations).toHaveLength(3);
  expect(locations[1]).toMatchObject({
    title: 'Birch Kiosk',
    phone: '030 1234567',
    service_duration_s: 2700,
    extensions: { every_days: 14, employees: ['North'] },
  });
});

test('matches a list with no ids by name, however its rows have shifted', async () => {
  const [headings, alder, birch, cedar] = SHOPS.map((row) => row.slice(row.indexOf(',') + 1));
  const page = await openWith(site, csv(headings, alder, birch));
  await planAndWait(page);
  await dropNewer(page, headings, cedar, alder, birch);
  expect(await rowsOf(page, 'What changes')).toEqual([['Cedar Store', 'New']]);
  const { locations } = await requestOf(site.server, await updateAndKeep(page));
  expect(locations.map(({ id, title }) => [id, title])).toEqual([
    [2, 'Alder Shop'],
    [3, 'Birch Kiosk'],
    ['Cedar Store', 'Cedar Store'],
  ]);
});

test('hands a customer over to another rep while the period runs, and keeps the visits that were made', async () => {
  const planner = await openWith(site, csv(...SHOPS));
  const first = await planAndWait(planner);
  const page = await site.open(`/#task=${first}`, { now: '2027-03-13T20:00:00Z' });
  await dropNewer(page, ...SHOPS.with(1, SHOPS[1].replace('North', 'South')));
  const visits = await visitsOf(site.server, await updateAndKeep(page));
  const toAlder = visits.filter(([shop]) => shop === 'A-1').sort((a, b) => a[2].localeCompare(b[2]));
  expect(toAlder.map(([, employee]) => employee)).toEqual(['North', 'North', 'South', 'South']);
});
