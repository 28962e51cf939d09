import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  button,
  detail,
  download,
  dropFile,
  expectText,
  figure,
  link,
  planAndWait,
  rowsOf,
  useSite,
} from './browser.ts';
import { fetchJson, forcedWeek, submit } from './requests.ts';

const site = useSite();
const sentRequest = (id) => fetchJson(site.server, `tasks/${id}/request?format=json`);

test('goes from dropping the template workbook to downloading the plan', async () => {
  const page = await site.open();
  const template = await download(page, 'Get the template');
  await dropFile(page, template.name, template.bytes);
  await page.getByText('No faults').waitFor();
  const id = await planAndWait(page);

  const { result } = await fetchJson(site.server, `tasks/${id}/result`);
  await expectText(figure(page, 'Visits')).toBe(String(result.metrics.accomplished_visits));
  await expectText(figure(page, 'Dropped')).toBe('0');

  await button(page, 'Download').click();
  const workbook = await download(page, 'Excel workbook');
  expect(workbook.name).toBe('plan-2027-03-01.xlsx');
  expect(
    Object.values(unzipSync(workbook.bytes))
      .map((part) => strFromU8(part))
      .join(),
  ).toContain('Canal Grocery');
});

test('plans the example', async () => {
  const page = await site.open();
  await button(page, 'Try the example').click();
  await planAndWait(page);
  await expectText(page.getByRole('heading', { level: 1 })).toBe('Example month');
  await expectText(figure(page, 'Dropped')).toBe('0');
});

test('takes the period and the team of a CSV from the form, with rules on top', async () => {
  const page = await site.open();
  await dropFile(
    page,
    'shops.csv',
    'id;Latitude;Longitude;visit_count\n007;52,51;13,40;2\n008;52,52;13,41;1\n',
  );
  await page.getByLabel('First day').fill('2027-03-01');
  await page.getByLabel('Days', { exact: true }).fill('14');
  await page.getByLabel('Same weekday').uncheck();
  // The last field is left by the very click that plans.
  await page.getByLabel('Employees').fill('rep-1, rep-2');
  const request = await sentRequest(await planAndWait(page));

  expect(request.options).toMatchObject({
    date: '2027-03-01',
    planning_days: 14,
    time_zone: 'America/Los_Angeles',
  });
  expect(request.employees.map(({ id }) => id)).toEqual(['rep-1', 'rep-2']);
  expect(request.locations[0]).toMatchObject({ id: '007', point: { lat: 52.51, lon: 13.4 } });
  expect(request.extensions).toEqual({ even_spread: true, day_cost: 3000, balance: { employees: 20 } });
});

test("shows a workbook's own rules, and changes only those that are touched", async () => {
  const page = await site.open();
  const template = await download(page, 'Get the template');
  await dropFile(page, template.name, template.bytes);
  await page.getByLabel('Minutes').fill('45');
  await page.getByLabel('Same weekday').uncheck();
  await page.getByLabel('Price between days').fill('5');
  await page.getByLabel('Time limit').selectOption('5 s');
  const { extensions } = await sentRequest(await planAndWait(page));

  expect(extensions).toEqual({
    breaks: [{ duration_s: 2700, time_window: '12:00-14:00', after_work_s: 21_600 }],
    balance: { employees: 20, days: 5 },
    time_limit_s: 5,
  });
});

test("puts the lunch break in the day's timeline", async () => {
  const page = await site.open();
  await dropFile(page, 'week.json', forcedWeek());
  await page.getByLabel('Lunch break').check();
  await planAndWait(page);
  await link(page, /^rep-1, Mon 1 Mar/).click();

  const breaks = (await rowsOf(page, 'Stops')).filter(([, , stop]) => stop.startsWith('Break'));
  expect(breaks).toHaveLength(1);
  expect(breaks[0][1]).toMatch(/^1[234]:\d\d–1[234]:\d\d$/);
  expect(await detail(page).locator('.timeline .break').count()).toBe(1);
});

test('replans a changed file from an earlier plan, with stability', async () => {
  const page = await site.open();
  await dropFile(page, 'week.json', forcedWeek());
  const first = await planAndWait(page);
  await link(page, 'Change and replan').click();
  await page.getByText('No faults').waitFor();
  const grown = forcedWeek();
  grown.locations.push({ id: 'new', point: { lat: 52.49, lon: 13.39 } });
  await dropFile(page, 'grown.json', grown);
  await page.getByText('6 locations').waitFor();
  await page.getByLabel('Price of another day').fill('750');
  const request = await sentRequest(await planAndWait(page));

  const { result } = await fetchJson(site.server, `tasks/${first}/result`);
  const days = (routes) => routes.map(({ employee_id, day }) => [employee_id, day]);
  expect(days(request.initial_routes)).toEqual(days(result.routes));
  expect(request.extensions.stability.day).toBe(750);
  await expectText(figure(page, 'Visits')).toBe('6');
});

test('replans a newer CSV in the same period and under the same rules, without one who left', async () => {
  const week = forcedWeek();
  week.extensions.same_weekday = 70;
  const page = await site.open(await submit(site.server, week));
  await link(page, 'Change and replan').click();
  await page.getByText('No faults').waitFor();
  await dropFile(page, 'faulty.csv', 'id,lat,lon\nshop-4,north,13.41\n');
  await page.getByLabel('Employees').fill('rep-2');
  await page.keyboard.press('Tab');
  await dropFile(page, 'corrected.csv', 'id,lat,lon\nshop-4,52.52,13.41\n');
  await page.getByRole('heading', { name: 'corrected.csv' }).waitFor();
  const request = await sentRequest(await planAndWait(page));

  expect(request.options).toMatchObject(week.options);
  expect(request.extensions.same_weekday).toBe(70);
  expect(request.initial_routes.map(({ employee_id }) => employee_id)).toEqual(['rep-2']);
});

test('lists earlier tasks, opens one and deletes it', async () => {
  const page = await site.open();
  await dropFile(page, 'kept.json', forcedWeek());
  const id = await planAndWait(page);
  await link(page, 'Plans').click();
  await link(page, 'kept.json').click();
  await expectText(figure(page, 'Visits')).toBe('5');

  await page.goBack();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete kept.json').click();
  await link(page, 'kept.json').waitFor({ state: 'detached' });
  await page.goto(`${site.server.url}/#task=${id}`);
  const { error } = await fetchJson(site.server, `tasks/${id}/status`);
  await expectText(page.getByRole('alert')).toBe(error.message);
});
