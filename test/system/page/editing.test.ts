import { expect, test } from 'vitest';
import { startGeocoder } from '../../geocoding/stand-in.ts';
import { ownServer } from '../../http/client.ts';
import {
  accessibilityFaults,
  button,
  detail,
  expectText,
  figure,
  link,
  PHONE,
  rowsOf,
  useSite,
} from './browser.ts';
import { fetchJson, forcedWeek, openWeek, submit } from './requests.ts';

const site = useSite();

const BEFORE_THE_WEEK = '2027-02-20T12:00:00+01:00';
const MONDAY_AT_TEN = '2027-03-01T10:00:00+01:00';
const TUESDAY_EVENING = '2027-03-02T20:00:00+01:00';
const WEDNESDAY_DAWN = '2027-03-03T06:00:00+01:00';
const MONDAY = '&employee=rep-1&date=2027-03-01';

async function openPlan(selection = '', { request = openWeek(), now = BEFORE_THE_WEEK, ...device } = {}) {
  const page = await site.open((await submit(site.server, request)) + selection, { ...device, now });
  await page.locator('.toolbar').waitFor();
  return page;
}

const bar = (page) => page.getByRole('region', { name: 'Unsaved changes' });
const handle = (page, name) => page.getByRole('button', { name: `Change the visit to ${name} on` });
const inDialog = (page, label) => page.getByRole('dialog').getByLabel(label, { exact: true });
const addressed = (page, key) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key);
const resultOf = async (id) => (await fetchJson(site.server, `tasks/${id}/result`)).result;

/** The calendar's cell for an employee's row and a day of the week, both from 1. */
const cell = (page, row, day) => page.locator(`.calendar tbody tr:nth-child(${row}) td:nth-of-type(${day})`);

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Saves the draft, and gives the visits of the plan that the server then has, by location. */
async function usePlan(page) {
  await expect.poll(() => button(page, 'Use this plan').getAttribute('aria-disabled')).toBe('false');
  await button(page, 'Use this plan').click();
  await button(page, 'Download').waitFor();
  const visits = {};
  for (const { date, employee_id, route } of (await resultOf(addressed(page, 'task'))).routes) {
    for (const { node, service_start_time_s: startS } of route) {
      visits[node.value.id] = [...(visits[node.value.id] ?? []), { date, employee_id, startS }];
    }
  }
  return visits;
}

test('drags visits, says what that costs or which rule forbids it, undoes it and saves the rest', async () => {
  const page = await openPlan(MONDAY);
  const first = addressed(page, 'task');
  await handle(page, 'Shop 2').dragTo(cell(page, 2, 4));
  await expectText(bar(page)).toContain('Shop 2 moves to Thu 4 Mar, rep-2');
  const [before, after] = await Promise.all([first, addressed(page, 'draft')].map(resultOf));
  const shown = Number(/Cost \+([\d,.]+)/.exec(await bar(page).innerText())[1].replaceAll(',', ''));
  expect(Math.abs(shown - (after.metrics.total_cost - before.metrics.total_cost))).toBeLessThan(1);

  await handle(page, 'Shop 1').dragTo(cell(page, 2, 5));
  await expectText(bar(page)).toContain(
    'Not allowed: The employee lacks a required skill (Fri 5 Mar, rep-2)',
  );
  await button(page, 'Undo').click();
  await expectText(bar(page)).toContain('Shop 2 moves to Thu 4 Mar, rep-2');

  await page.reload();
  await detail(page)
    .locator('.timeline .visit')
    .dragTo(page.getByRole('columnheader', { name: 'Fri 5' }));
  await expectText(bar(page)).toContain('In all: 2 changes');
  expect(await usePlan(page)).toMatchObject({
    'shop-1': [{ date: '2027-03-05', employee_id: 'rep-1' }],
    'shop-2': [{ date: '2027-03-04', employee_id: 'rep-2' }],
    'shop-3': [{ date: '2027-03-03', employee_id: 'rep-1' }],
  });
  await link(page, 'History').click();
  expect((await rowsOf(page, 'History')).map(([version]) => version)).toEqual([
    '2 visits moved  Undo this version',
    'First plan',
  ]);
});

test("marks days off however they are given, and does not repeat the plan's old warnings on a move", async () => {
  const request = openWeek();
  request.employees[1].vacations = [0, '2027-03-03', 'Friday'];
  request.locations.push({ ...request.locations[0], id: 'unused-base' });
  const page = await openPlan(MONDAY, { request });
  const days = await Promise.all([1, 2, 3, 4, 5].map((day) => cell(page, 2, day).innerText()));
  expect(days.map((text) => text === 'away')).toEqual([true, false, true, false, true]);

  await handle(page, 'Shop 2').dragTo(cell(page, 1, 2));
  await expectText(bar(page)).toContain('Shop 2 moves to');
  expect(await bar(page).innerText()).not.toContain('unused-base');
  await link(page, 'Warnings').click();
  await page.getByText('unused-base').waitFor();
});

test('moves a visit and undoes that by keyboard', async () => {
  const page = await openPlan(MONDAY);
  await handle(page, 'Shop 2').focus();
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  for (const key of ['ArrowDown', 'Tab', 'ArrowDown', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter']) {
    await page.keyboard.press(key);
  }
  await expectText(bar(page)).toContain('Shop 2 moves to Tue 2 Mar, rep-2');
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.keyboard.press('Control+z');
  await handle(page, 'Shop 2').waitFor();
  expect(addressed(page, 'draft')).toBeNull();
});

test('drags a visit with a finger, and marks another as missed with taps', async () => {
  const page = await openPlan(MONDAY, PHONE);
  await handle(page, 'Shop 2').scrollIntoViewIfNeeded();
  const [from, to] = [await middleOf(handle(page, 'Shop 2')), await middleOf(cell(page, 1, 2))];
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await touch('touchMove', { x: from.x, y: from.y - 30 });
  await touch('touchMove', to);
  await touch('touchEnd');
  await expectText(bar(page)).toContain('Shop 2 moves to Tue 2 Mar, rep-1');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);

  await handle(page, 'Shop 1').tap();
  await button(page, 'Mark as missed').tap();
  await expectText(bar(page)).toContain('Shop 1 moves to');
  expect((await usePlan(page))['shop-1'][0].date > '2027-03-01').toBe(true);
});

test('replans from today with a missed visit, shows the change first, and keeps the past', async () => {
  const page = await openPlan('', { now: WEDNESDAY_DAWN });
  await button(page, 'Replan from today').click();
  expect(await inDialog(page, 'Today').inputValue()).toBe('2027-03-03');
  expect(await inDialog(page, 'Time').inputValue()).toBe('06:00');
  expect(await page.getByRole('checkbox').count()).toBe(3);
  await page.getByRole('checkbox', { name: 'Shop 4' }).check();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Show what changes').click();

  expect(await rowsOf(page, 'Changes')).toEqual([
    ['Shop 4', 'Moved', 'Tue 2 Mar rep-2', expect.stringMatching(/^(Wed 3|Thu 4|Fri 5) Mar/)],
  ]);
  expect(await accessibilityFaults(page)).toEqual([]);
  const { tasks } = await fetchJson(site.server, `tasks/${addressed(page, 'task')}/history`);
  expect(tasks).toHaveLength(1);
  expect((await usePlan(page))['shop-2']).toMatchObject([{ date: '2027-03-01', employee_id: 'rep-1' }]);
});

test('gives the visits of an employee who is away to others, and none to days that are gone', async () => {
  const page = await openPlan('&employee=rep-1', { now: WEDNESDAY_DAWN });
  await button(page, 'Employee away').click();
  await inDialog(page, 'Last day away').fill('2027-03-09');
  await button(page, 'Show what changes').click();

  const [{ date, employee_id }] = (await usePlan(page))['shop-3'];
  expect([date >= '2027-03-03', employee_id]).toEqual([true, 'rep-2']);
  await expectText(cell(page, 1, 4)).toBe('away');
});

test.each([
  ['missed', true, { employee_id: 'rep-2' }],
  ['made', false, { employee_id: 'rep-1', date: '2027-03-01' }],
])('counts the morning of an absence that is entered late as %s', async (_, isMissed, morning) => {
  const request = openWeek();
  request.employees[1].tags.push('north');
  const page = await openPlan('&employee=rep-1', { request, now: MONDAY_AT_TEN });
  await button(page, 'Employee away').click();
  await inDialog(page, 'Last day away').fill('2027-03-05');
  await inDialog(page, 'Count as missed: 1 visit planned before now').setChecked(isMissed);
  await button(page, 'Show what changes').click();

  expect(await usePlan(page)).toMatchObject({ 'shop-1': [morning], 'shop-2': [{ employee_id: 'rep-2' }] });
});

test('stops visiting a customer, keeps the visit that was made, and offers them no appointment', async () => {
  const request = openWeek();
  Object.assign(request.locations[2], { visit_count: 2, allowed_days: ['Monday', 'Thursday'] });
  const page = await openPlan('&location=shop-2', { request, now: WEDNESDAY_DAWN });
  await button(page, 'Stop visiting this customer').click();
  await expectText(bar(page)).toContain('Shop 2 loses its visit on Thu 4 Mar, rep-1');
  expect((await usePlan(page))['shop-2']).toMatchObject([{ date: '2027-03-01' }]);

  await button(page, 'Set an appointment').click();
  const offered = await inDialog(page, 'Location').locator('option').allInnerTexts();
  expect(offered).toEqual(['Choose…', 'Shop 1', 'Shop 3', 'Shop 4']);
});

test('names the visit that a move pushes along, and opens a running plan at today', async () => {
  const request = openWeek();
  request.options.planning_days = 28;
  request.extensions.stability.day = 6000;
  Object.assign(request.locations[2], {
    visit_count: 4,
    min_days_between_visits: 7,
    max_days_between_visits: 8,
  });
  const page = await openPlan('&location=shop-2', { request, now: '2027-03-12T20:00:00+01:00', ...PHONE });
  const today = await middleOf(page.locator('.calendar th[data-today="true"]'));
  expect(today.x).toBeLessThan(PHONE.viewport.width * 0.6);

  const days = (await rowsOf(page, 'Visits')).map(([, day]) => day);
  expect(days).toEqual(['Mon 1 Mar', 'Mon 8 Mar', 'Mon 15 Mar', 'Mon 22 Mar']);
  await handle(page, 'Shop 2').nth(2).tap();
  await inDialog(page, 'Day').selectOption('Tue 16 Mar');
  await button(page, 'Move').tap();
  await expectText(bar(page)).toMatch(/^Shop 2 moves to Tue 16 Mar, rep-1\s+Shop 2 moves to Tue 23 Mar/);
});

test('tells the money that a move costs from the penalty for a wish that it breaks', async () => {
  const request = openWeek();
  Object.assign(request.locations[2], { last_visit_date: '2027-02-22', max_days_between_visits: 7 });
  const page = await openPlan(MONDAY, { request });
  await handle(page, 'Shop 2').dragTo(cell(page, 1, 2));
  await expectText(bar(page)).toMatch(
    /Cost \+\d{1,3}\s*\+.*Penalties \+10,000\s*mostly: visits too far apart/s,
  );
});

test("lets a colleague stand in for a location's regular employee when asked to, or in an absence", async () => {
  const request = openWeek();
  Object.assign(request.locations[2], { visit_count: 2, allowed_days: ['Monday', 'Thursday'] });
  const page = await openPlan('&location=shop-2', { request, now: WEDNESDAY_DAWN });
  await handle(page, 'Shop 2')
    .last()
    .dragTo(page.getByRole('rowheader', { name: 'rep-2' }));
  await expectText(bar(page)).toContain('Not allowed: The location keeps to its regular employee');
  await button(page, 'Allow a stand-in').click();
  await expectText(bar(page)).toContain('In all: 1 change');
  await button(page, 'Discard all').click();

  await button(page, 'Download').waitFor();
  await button(page, 'Employee away').click();
  await inDialog(page, 'First day away').fill('2027-03-04');
  await button(page, 'Show what changes').click();
  await expectText(bar(page)).toContain('Shop 2 moves to Thu 4 Mar, rep-2');
  expect(await bar(page).innerText()).not.toContain('max_distinct_visitors');
  expect((await usePlan(page))['shop-2'].map(({ employee_id }) => employee_id)).toEqual(['rep-1', 'rep-2']);
});

test('sets an appointment, which then goes along when its visit is moved', async () => {
  const page = await openPlan('&location=shop-3');
  await button(page, 'Set an appointment').click();
  await inDialog(page, 'Day').selectOption('Thu 4 Mar');
  await inDialog(page, 'Time, if agreed').fill('15:00');
  await button(page, 'Show what changes').click();
  await expectText(detail(page)).toMatch(/Thu 4 Mar\s+15:00–17:00\s+rep-\d\s+Appointment/);

  await link(page, 'Calendar').click();
  await handle(page, 'Shop 3').dragTo(cell(page, 2, 5));
  await expectText(bar(page)).toContain('Shop 3 moves to Fri 5 Mar, rep-2');
  expect((await usePlan(page))['shop-3']).toEqual([
    { date: '2027-03-05', employee_id: 'rep-2', startS: 54_000 },
  ]);
});

test('adds a customer on the cheapest of the days that are left', async () => {
  const page = await openPlan('', { now: TUESDAY_EVENING });
  await button(page, 'Add a customer').click();
  await inDialog(page, 'Name').fill('<b>Kiosk</b>');
  await inDialog(page, 'Latitude, longitude').fill('52,52');
  await button(page, 'Find the cheapest days').click();
  await expectText(page.getByRole('alert')).toContain('Give a latitude and a longitude');
  await page.locator('.point-picker').click();
  expect(await inDialog(page, 'Latitude, longitude').inputValue()).toMatch(/^52\.5\d+, 13\.4\d+$/);

  // Beside Shop 3, which rep-1 visits on Wednesday.
  await inDialog(page, 'Latitude, longitude').fill('52,5151 13,4001');
  await button(page, 'Find the cheapest days').click();
  const cheapest = page.getByRole('button', { name: 'Add: ' }).first();
  expect(await cheapest.getAttribute('aria-label')).toBe('Add: Wed 3 Mar, rep-1');
  expect(await accessibilityFaults(page)).toEqual([]);
  await cheapest.click();
  await expectText(bar(page)).toContain('<b>Kiosk</b> is added on Wed 3 Mar, rep-1');
  expect((await usePlan(page))['<b>Kiosk</b>']).toMatchObject([{ date: '2027-03-03', employee_id: 'rep-1' }]);
});

test('adds a customer by their address, and says when that is not found or is found roughly', async () => {
  const server = await ownServer((await startGeocoder()).variables);
  const page = await site.open(await submit(server, openWeek()), { server, now: BEFORE_THE_WEEK });
  await button(page, 'Add a customer').click();
  await inDialog(page, 'Name').fill('Kiosk');
  const find = async (address) => {
    await inDialog(page, 'Address').fill(address);
    await inDialog(page, 'Address').blur();
    await button(page, 'Find the cheapest days').click();
  };
  await find('Nowhere');
  await expectText(page.getByRole('alert')).toContain('The address was not found');
  await find('99 Long Road, Berlin');
  await expectText(page.getByRole('dialog')).toMatch(/only as far as the street.*Cheapest first/s);
  await find('1 Mill Lane, Berlin');
  await expectText(page.getByRole('dialog')).toMatch(/Found as 1, Mill Lane, Berlin.*Cheapest first/s);
  await page.getByRole('button', { name: 'Add: ' }).first().click();

  await expectText(bar(page)).toContain('Kiosk is added on');
  const { locations } = await fetchJson(server, `tasks/${addressed(page, 'draft')}/request`);
  expect(locations.at(-1)).toMatchObject({
    address: '1 Mill Lane, Berlin',
    point: { lat: 52.52, lon: 13.4 },
  });
});

test('plans the next period, as one plan with a history under a name that any browser sees', async () => {
  const page = await openPlan();
  await button(page, 'Rename').click();
  await inDialog(page, "The plan's name").fill('North, weekly');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'North, weekly' }).waitFor();
  await button(page, 'Plan the next period').click();
  await page.getByText(/^8\s*–\s*14 Mar 2027/).waitFor();
  await expectText(figure(page, 'Visits')).toBe('4');

  const other = await site.open();
  await link(other, 'North, weekly').click();
  await link(other, 'History').click();
  await link(other, 'First plan').click();
  await link(other, 'Open the newest').click();
  await link(other, 'History').click();
  other.once('dialog', (dialog) => dialog.accept());
  await button(other, 'Undo this version').click();
  await other.getByText(/^1\s*–\s*7 Mar 2027 · Rename/).waitFor();
  const { tasks } = await fetchJson(site.server, `tasks/${addressed(other, 'task')}/history`);
  expect(tasks.map(({ name }) => name)).toEqual(['North, weekly']);
});

test('names who is overdue, and finds a team too small, then right with one more', async () => {
  const { options, employees, locations } = openWeek();
  const shops = Array.from({ length: 6 }, (_, number) => ({
    ...locations[2],
    id: `shop-${number}`,
    title: `Shop ${number}`,
    last_visit_date: '2027-02-01',
    extensions: { every_days: 14 },
  }));
  const request = {
    options: { ...options, planning_days: 1 },
    employees: employees.slice(0, 1),
    locations: [locations[0], ...shops],
    extensions: { iterations: 200 },
  };
  const page = await openPlan('&tab=overdue', { request });
  const overdue = await rowsOf(page, 'Overdue when the period ends');
  expect(overdue.map(([, lastVisit]) => lastVisit)).toEqual(['1 Feb 2027', '1 Feb 2027']);
  await expectText(detail(page)).toContain(
    'too small. There is no time for 2 visits: that is work for about 1 more.',
  );

  await button(page, 'Try one more').click();
  await expectText(detail(page)).toContain('The team is the right size.');
  await expectText(bar(page)).toContain('Dropped −2');
});

test('finds a team too large, and tries it without the least busy', async () => {
  const page = await openPlan('', { now: WEDNESDAY_DAWN });
  await expectText(detail(page)).toContain('By hours alone, 1 of the 2 would do.');
  await button(page, 'Try without rep-2').click();
  expect((await usePlan(page))['shop-4']).toMatchObject([{ employee_id: 'rep-2' }]);
  // They stay listed for Tuesday's visit, and no longer count.
  await expectText(detail(page)).toContain('The team is the right size.');
});

test("speaks the browser's Russian, the server's refusals too, until it is switched to English", async () => {
  const page = await openPlan(MONDAY, { request: forcedWeek(), locale: 'ru-RU' });
  await expectText(page.getByRole('region', { name: 'Выбранное' })).toMatch(
    /^rep-1, пн, 1 мар\..*3 визита.*6,\d ч/s,
  );
  await page.getByRole('button', { name: 'Изменить визит: Shop 1' }).dragTo(cell(page, 1, 4));
  await expectText(page.getByRole('alert')).toMatch(/shop-1.*[а-я]{4}/);

  await link(page, 'English').click();
  await expectText(detail(page)).toContain('rep-1, Mon 1 Mar');
  await page.goto(site.server.url);
  await link(page, 'Plans').waitFor();
});
