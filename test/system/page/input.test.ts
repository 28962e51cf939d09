import { expect, test } from 'vitest';
import {
  button,
  detail,
  dropFile,
  expectText,
  figure,
  link,
  planAndWait,
  rowsOf,
  useSite,
} from './browser.ts';
import { forcedWeek, submit } from './requests.ts';

const site = useSite();
const MARKUP = `<img src=x id=injected onerror="alert(1)"> & '#=%`;

test('names the faults of a file, and takes the corrected one', async () => {
  const page = await site.open();
  const faulty = forcedWeek();
  faulty.locations[2].time_window = '18:00-09:00';
  await dropFile(page, 'week.json', faulty);
  await expectText(page.getByRole('alert')).toContain('locations[2].time_window');
  expect(await button(page, 'Plan the visits').count()).toBe(0);

  await dropFile(page, 'week.json', '{\n  "options": oops');
  await expectText(page.getByRole('alert')).toMatch(/line 2/);

  const misspelt = forcedWeek();
  misspelt.locations[2].visit_cout = 4;
  await dropFile(page, 'week.json', misspelt);
  await button(page, 'Plan the visits').waitFor();
  await expectText(page.locator('.draft')).toMatch(
    /1 visit cannot be made.*Shop 5.*visit_cout.*visit_count/s,
  );
});

test('names a cell of a CSV that is not understood, and the row that it costs', async () => {
  const page = await site.open();
  await dropFile(page, 'shops.csv', 'id,point.lat,point.lon\na,52.5,13.4\nb,north,13.4\n');
  await expectText(page.locator('.notes')).toMatch(/Row 3: The row is skipped.*B3/s);
});

test('shows the fault in a rule, and keeps the form', async () => {
  const page = await site.open();
  await dropFile(page, 'week.json', forcedWeek());
  await page.getByLabel('Lunch break').check();
  await page.getByLabel('Starts within').fill('noon');
  await page.keyboard.press('Tab');
  await expectText(page.getByRole('alert')).toContain('lunch_window');
  expect(await page.getByLabel('Starts within').inputValue()).toBe('noon');
});

test("keeps users' text as text, everywhere", async () => {
  const request = forcedWeek();
  request.employees[1].id = MARKUP;
  Object.assign(request.locations[0], { title: MARKUP });
  Object.assign(request.locations[4], { id: `id ${MARKUP}`, title: MARKUP, address: MARKUP, [MARKUP]: 1 });
  Object.assign(request.locations[5], { title: MARKUP, required_tags: [MARKUP] });
  const page = await site.open();
  const expectOnlyText = async (locator) => {
    await expectText(locator).toContain(MARKUP);
    expect(await page.locator('#injected').count()).toBe(0);
  };

  await dropFile(page, MARKUP, request);
  await expectOnlyText(page.locator('.notice').last());
  await planAndWait(page);
  await expectOnlyText(page.getByRole('heading', { level: 1 }));
  await link(page, /Tue 2 Mar: /).click();
  await expectOnlyText(page.getByRole('table', { name: 'Stops' }));
  for (const pin of ['.base-pin', '.stop-number']) {
    await page.locator(`.map ${pin}`).hover();
    await expectOnlyText(page.getByRole('tooltip').last());
  }
  await page.locator('.map .stop-number').click();
  await expectOnlyText(page.getByRole('table', { name: 'Visits', exact: true }));
  for (const tab of ['Locations', 'Dropped', 'Warnings']) {
    await link(page, tab).click();
    await expectOnlyText(page.getByRole('region', { name: tab }));
  }
});

test('shows a plan with no routes, and ignores a selection that the plan lacks', async () => {
  const request = forcedWeek();
  request.locations = [request.locations[0], request.locations[5]];
  const page = await site.open(`${await submit(site.server, request)}&employee=nobody&date=never&tab=none`);
  await expectText(figure(page, 'Dropped')).toBe('1');
  await expectText(detail(page)).toContain('No routes.');
});

test('shows hired employees, numeric ids and a night that passes midnight', async () => {
  const { options, extensions } = forcedWeek();
  const locations = [{ id: 0, point: { lat: 52.5, lon: 13.4 }, service_duration_s: 7200 }];
  const hired = await site.open(
    `${await submit(site.server, { options, extensions, locations })}&location=0`,
  );
  expect((await rowsOf(hired, 'Visits'))[0][3]).toBe('1');

  const employees = [{ id: 0, working_days: [{ start_time: '23:00', max_finish_time: '1.01:00' }] }];
  const night = await site.open(
    `${await submit(site.server, { options, extensions, locations, employees })}&location=0`,
  );
  expect((await rowsOf(night, 'Visits'))[0][2]).toBe('23:00–01:00+1');
});
