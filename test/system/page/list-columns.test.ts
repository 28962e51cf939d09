import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  button,
  expectText,
  figure,
  PHONE,
  planAndWait,
  rowsOf,
  useSite,
} from './browser.ts';
import {
  BEFORE_MARCH,
  checked,
  csv,
  dropList,
  keptList,
  openWith,
  requestOf,
  SHOPS,
  visitsOf,
} from './lists.ts';

const site = useSite();

const meanings = (page) => page.locator('.sheet option:checked').allInnerTexts();

test("goes from a manager's own list to printed route sheets, with no edit", async () => {
  const page = await openWith(site, keptList('manager.csv'));
  expect(await meanings(page)).toEqual([
    'Id',
    'Name',
    'Latitude',
    'Longitude',
    'Frequency, in words',
    'Days of visits',
    'Opens at',
    'Closes at',
    'Length in minutes',
    'Employee',
  ]);
  expect((await rowsOf(page, 'The first rows'))[1].slice(0, 2)).toEqual(['A-2', 'Birch Kiosk']);
  expect(await page.locator('.draft .notice').count()).toBe(0);

  await planAndWait(page);
  await button(page, 'Download').click();
  const [sheets] = await Promise.all([
    page.context().waitForEvent('page'),
    button(page, 'Open route sheets, to print').click(),
  ]);
  await sheets.getByText('Birch Kiosk').first().waitFor();
  await sheets.emulateMedia({ media: 'print' });
  const [first, second] = await sheets.getByRole('article').allInnerTexts();
  expect([first, second].map((sheet) => sheet.split('\n')[0])).toEqual(['rep-1', 'rep-2']);
  expect(first.match(/Wednesday.*?14:00.*?Alder Shop/gs)).toHaveLength(4);
  expect(second.match(/Thursday.*?10:00.*?Birch Kiosk/gs)).toHaveLength(2);
  // A page for each rep.
  expect((await sheets.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('asks what a bare number means, and remembers the answers for the next file with those headings', async () => {
  const headings = 'Code,Customer,Lat,Lon,Freq,Remark 2';
  const page = await openWith(site, csv(headings, 'A-1,Alder Shop,52.52,13.40,2,back door'));
  expect(await button(page, 'Plan the visits').count()).toBe(0);
  expect(await page.locator('.draft').innerText()).not.toContain('visits_per_month');
  await page.getByLabel('What does 2 mean under “Freq”?').selectOption('Visits a week');
  await page.getByLabel('Meaning of Remark 2').selectOption('Not read');
  await page.getByText('2 → every 3.5 days').waitFor();
  await page.getByText('Not read: Remark 2.').waitFor();
  await planAndWait(page);
  await expectText(figure(page, 'Visits')).toBe('8');

  await page.goto(site.server.url);
  await dropList(page, 'april.csv', csv(headings, 'B-7,Birch Kiosk,52.53,13.41,1,side door'));
  expect((await meanings(page)).slice(4)).toEqual(['Visits a week', 'Not read']);
  await dropList(page, 'other.csv', csv('Code,Lat,Lon,Freq', 'B-7,52.53,13.41,1'));
  expect((await meanings(page))[3]).toBe('Choose…');

  await dropList(page, 'may.csv', csv(headings, 'B-7,Birch Kiosk,52.53,13.41,1,side door'));
  await button(page, 'Forget them').click();
  await page.getByLabel('What does 1 mean').waitFor();
});

test('lets the coordinates be pointed out where no heading tells them', async () => {
  const page = await openWith(site, csv('Customer,First,Second', 'Alder Shop,52,13', 'Birch Kiosk,53,14'));
  await page.getByLabel('Meaning of First').selectOption('Latitude');
  await page.getByLabel('Meaning of Second').selectOption('Longitude');
  await page.getByText('No faults').waitFor();
  const { locations } = await requestOf(site.server, await planAndWait(page));
  expect(locations[1]).toMatchObject({ title: 'Birch Kiosk', point: { lat: 53, lon: 14 } });
});

test("asks for the period of a workbook that is only a list, and takes its tabs' names for the reps", async () => {
  const page = await site.open('/', BEFORE_MARCH);
  await dropList(page, 'reps.xlsx', keptList('tab-per-rep.xlsx'));
  expect(await page.getByLabel('First day').inputValue()).toBe('2027-03-01');
  await page.getByLabel('Meaning of Name of the sheet').selectOption('Employee');
  const team = (await rowsOf(page, 'Team')).map(([name]) => name);
  expect(team).toHaveLength(2);
  const visits = await visitsOf(site.server, await planAndWait(page));
  expect(new Set(visits.map(([, employee]) => employee))).toEqual(new Set(team));

  await page.goto(site.server.url);
  await dropList(page, 'reps.xlsx', keptList('tab-per-rep.xlsx'));
  const rows = await rowsOf(page, 'The first rows');
  await page.getByText('How to read the file').click();
  await page.getByLabel('Sheet', { exact: true }).selectOption(team[1]);
  await expect.poll(async () => (await rowsOf(page, 'The first rows')).length).toBeLessThan(rows.length);
});

test("sends the file itself, with the rules as the server's settings", async () => {
  const page = await openWith(site, csv(...SHOPS));
  expect(await page.getByLabel('Price of each extra weekday').inputValue()).toBe('1000');
  await page.getByLabel('Keep days full').uncheck();
  await page.getByLabel('Lunch break').check();
  await page.getByLabel('Minutes', { exact: true }).fill('45');
  await page.keyboard.press('Tab');
  await checked(page);
  expect(await page.getByLabel('Minutes', { exact: true }).inputValue()).toBe('45');
  const sent = page.waitForRequest(/\/tasks\?.*lunch/);
  const id = await planAndWait(page);

  const query = Object.fromEntries(new URL((await sent).url()).searchParams);
  expect(query).toMatchObject({ day_cost: 'no', lunch_minutes: '45' });
  expect(await (await fetch(`${site.server.api}/tasks/${id}/request`)).text()).toBe(csv(...SHOPS));
  expect((await requestOf(site.server, id)).extensions).toEqual({
    same_weekday: 1000,
    breaks: [{ duration_s: 2700, time_window: '12:00-14:00', after_work_s: 21_600 }],
  });
});

test('speaks Russian throughout, fits a phone, and can be used without sight', async () => {
  const page = await site.open('/', { ...PHONE, ...BEFORE_MARCH, locale: 'ru-RU' });
  const list = csv(
    'Код;Клиент;Широта;Долгота;Частота;Менеджер;Прочее',
    '1;Продукты;55,75;37,62;еженедельно;Север;да',
    '2;Аптека;0;0;раз в месяц;Юг;нет',
    '3;Киоск;55,76;37,60;раз в месяц;Юг;нет',
  );
  await page
    .locator('[type="file"]')
    .setInputFiles({ name: 'список', mimeType: 'text/csv', buffer: Buffer.from(list) });
  await page.getByText('Ошибок нет').waitFor();
  await checked(page);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);

  await button(page, 'Изменить: Юг').click();
  await page.getByLabel('Начало дня').selectOption('Из дома');
  expect(await accessibilityFaults(page)).toEqual([]);
  const latin = (await page.locator('.draft').innerText()).match(/[A-Za-z]{3,}/g) ?? [];
  // The earlier plans of this server have English names.
  const planNames = (await page.locator('.earlier a').allInnerTexts()).join();
  expect(latin.filter((word) => !planNames.includes(word))).toEqual([]);
});
