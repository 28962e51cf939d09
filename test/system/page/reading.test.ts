import { beforeAll, expect, test } from 'vitest';
import {
  accessibilityFaults,
  button,
  detail,
  download,
  expectText,
  figure,
  link,
  PHONE,
  rowsOf,
  useSite,
} from './browser.ts';
import { forcedWeek, submit } from './requests.ts';

const site = useSite();
let address: string;
beforeAll(async () => {
  address = await submit(site.server, forcedWeek());
});

const amount = (text) => Number(text.replaceAll(',', ''));
const focused = (page) =>
  page.evaluate(() => document.activeElement.title || document.activeElement.textContent);

test('links the calendar, the map and the timeline, and keeps the view over a reload', async () => {
  const page = await site.open(address);
  await link(page, /^rep-1, Mon 1 Mar: 6\.\d hours, 3 visits, \d\d% of the shift$/).click();
  await page.reload();

  const stops = (await rowsOf(page, 'Stops')).map(([, , stop]) => stop);
  expect(stops.map((stop) => stop.replace(/^\d /, '')).sort()).toEqual([
    'Office',
    'Office',
    'Shop 1',
    'Shop 2',
    'Shop 3',
  ]);
  const pins = page.locator('.map .stop-number');
  await expect.poll(() => pins.allInnerTexts()).toEqual(['1', '2', '3']);

  await pins.first().click();
  await expectText(detail(page).getByRole('heading')).toBe(stops[1].slice(2));
});

test('draws the routes with no tiles', async () => {
  const page = await site.open(address);
  const paintedPixels = () =>
    page.locator('.map canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value, index) => index % 4 === 3 && value > 0).length;
    });
  await expect.poll(paintedPixels).toBeGreaterThan(1000);
  expect(await page.locator('.map img').count()).toBe(0);
});

test('finds a location, and shows its visits over the period', async () => {
  const page = await site.open(address);
  await link(page, 'Locations').click();
  await page.getByLabel('Find a location').fill('SHOP-1');
  await page.getByText('1 location', { exact: true }).waitFor();
  await link(page, 'Shop 1').click();

  const visits = (await rowsOf(page, 'Visits')).map(([, day, , employee, gap]) => [day, employee, gap]);
  expect(visits).toEqual([
    ['Mon 1 Mar', 'rep-1', ''],
    ['Thu 4 Mar', 'rep-1', '3 days'],
  ]);
});

test('breaks the cost down, and says why a visit is dropped', async () => {
  const page = await site.open(address);
  await link(page, 'Costs').click();
  const lines = await rowsOf(page, 'Cost breakdown');
  const sum = lines.reduce((total, [, cost]) => total + amount(cost), 0);
  expect(lines[0][0]).toBe('Dropped visits');
  const [cost, penalties] = await Promise.all(
    ['Cost', 'Penalties'].map(async (label) => amount(await figure(page, label).innerText())),
  );
  expect(Math.abs(sum - cost - penalties)).toBeLessThan(lines.length);
  expect(penalties).toBeGreaterThanOrEqual(amount(lines[0][1]));

  await link(page, 'Dropped').click();
  expect(await rowsOf(page, 'Dropped visits')).toEqual([
    ['Shop 5', '1 of 1', expect.stringContaining('forklift')],
  ]);
});

test("downloads one employee's calendar, and the other formats", async () => {
  const page = await site.open(address);
  await button(page, 'Download').click();
  expect(JSON.parse((await download(page, 'Map layer (GeoJSON)')).bytes).type).toBe('FeatureCollection');
  expect(String((await download(page, 'CSV table')).bytes)).toContain('Shop 1');

  await page.getByLabel('Whose routes').selectOption('rep-2');
  const { name, bytes } = await download(page, 'Phone calendar (iCalendar)');
  expect(name).toBe('plan-2027-03-01-rep-2.ics');
  expect(String(bytes)).toContain('Shop 4');
  expect(String(bytes)).not.toContain('Shop 1');
});

test('works by keyboard, with the calendar as one tab stop', async () => {
  const page = await site.open(address);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return focused(page);
  };
  await button(page, 'Download').focus();
  for (let presses = 0; presses < 20 && (await focused(page)) !== 'Everyone'; presses++) await press('Tab');

  expect(await press('ArrowDown', 'ArrowRight')).toMatch(/^rep-1, Mon 1 Mar/);
  expect(await press('ArrowRight')).toMatch(/^rep-1, Thu 4 Mar/);
  expect(await press('Home', 'ArrowDown', 'End')).toMatch(/^rep-2, Tue 2 Mar/);
  await press('Enter');
  await expectText(detail(page).getByRole('heading')).toBe('rep-2, Tue 2 Mar');

  expect(await press('Tab')).toBe('Show everyone');
  expect(await press('Tab')).toBe('Change the visit to Shop 4 on Tue 2 Mar');
  expect(await press('Tab')).toBe('Shop 4');
  await press('Enter');
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe('H2');
});

test.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('fits %s, and passes the accessibility checks in every view', async (_name, device) => {
  const page = await site.open('/', device);
  const check = async (landmark) => {
    await landmark.waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(page.viewportSize().width);
  };
  await button(page, 'Try the example').click();
  await page.getByLabel('Lunch break').check();
  await check(page.getByLabel('Minutes'));

  const views = {
    '': 'Totals by employee',
    '&employee=rep-1&date=2027-03-01&tab=costs': 'Stops',
    '&employee=rep-1&tab=dropped': 'Routes',
    '&location=shop-1&tab=locations': 'Visits',
  };
  for (const [selection, name] of Object.entries(views)) {
    await page.goto(site.server.url + address + selection);
    await check(page.getByRole('table', { name, exact: true }));
  }
});
