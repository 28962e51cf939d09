import { expect, test } from 'vitest';
import { button, expectText, planAndWait, rowsOf, useSite } from './browser.ts';
import { csv, dropList, openWith, requestOf, SHOPS, visitsOf } from './lists.ts';
import { fetchJson } from './requests.ts';

const site = useSite();

const tick = (page, name) => page.getByRole('checkbox', { name, exact: true }).check();

test("plans by an employee's new name, home, hours and days off, and by public holidays", async () => {
  const page = await openWith(site, csv(...SHOPS));
  await button(page, 'Edit: North').click();
  await page.getByLabel('Name', { exact: true }).fill('East');
  await page.getByLabel('The day starts').selectOption('At home');
  await button(page, 'Save').click();
  await expectText(page.getByRole('alert')).toContain('Click the home on the map');
  await page.getByLabel('Latitude, longitude', { exact: true }).fill('52.55, 13.45');
  await button(page, 'Set').click();
  await page.getByLabel('Works from').fill('13:00');
  for (const day of ['Every Mon', 'Every Thu', 'Every Fri', 'Tue 9 Mar']) await tick(page, day);
  await button(page, 'Save').click();
  await button(page, 'Public holidays').click();
  await tick(page, 'Wed 3 Mar');
  await button(page, 'Save').click();

  // The edits outlast a corrected file.
  await dropList(page, 'corrected.csv', csv(...SHOPS));
  expect((await rowsOf(page, 'Team'))[0].slice(0, 5)).toEqual([
    'East',
    '2',
    'At home',
    '13:00–18:00',
    'Mon, Thu, Fri, 9 Mar',
  ]);
  const id = await planAndWait(page);

  const visits = await visitsOf(site.server, id);
  const datesAt = (shop) => visits.filter(([each]) => each === shop).map(([, , date]) => date);
  expect(datesAt('A-1').slice(0, 2)).toEqual(['2027-03-02', '2027-03-10']);
  expect(visits.filter(([, , date]) => date === '2027-03-03')).toEqual([]);
  const { result } = await fetchJson(site.server, `tasks/${id}/result`);
  const { route } = result.routes.find(({ employee_id }) => employee_id === 'East');
  const home = { id: 'Home of East', point: { lat: 52.55, lon: 13.45 } };
  expect([route[0].node.value, route.at(-1).node.value]).toMatchObject([home, home]);
  expect(route[0].departure_time_s).toBeGreaterThanOrEqual(13 * 3600);
});

test('adds an employee, refuses a name twice, and hands on the customers of one who is removed', async () => {
  const page = await openWith(site, csv(...SHOPS));
  await button(page, 'Add an employee').click();
  await page.getByLabel('Name', { exact: true }).fill('South');
  await button(page, 'Save').click();
  await expectText(page.getByRole('alert')).toBe('The team has South already.');
  await page.getByLabel('Name', { exact: true }).fill('Nights');
  await page.getByLabel('Works from').fill('22:00');
  await page.getByLabel('Works until').fill('06:00');
  await button(page, 'Save').click();
  for (const name of ['Remove: North', 'Bring back: North', 'Remove: South'])
    await button(page, name).click();
  const id = await planAndWait(page);

  const { employees, locations } = await requestOf(site.server, id);
  expect(employees.map(({ id }) => id)).toEqual(['North', 'Nights']);
  expect(employees[1].working_days).toMatchObject([{ start_time: '22:00', max_finish_time: '1.06:00' }]);
  expect(locations.map(({ extensions }) => extensions.employees)).toEqual([['North'], ['North'], undefined]);
  expect((await visitsOf(site.server, id)).filter(([shop]) => shop === 'A-3')).toHaveLength(4);
});

test("says at once which visits the team's hours rule out", async () => {
  const page = await openWith(
    site,
    csv('Customer,Lat,Lon,Opening hours,Rep', 'Alder Shop,52.52,13.40,9-12,North'),
  );
  await button(page, 'Edit: North').click();
  await page.getByLabel('Works from').fill('13:00');
  await button(page, 'Save').click();
  await expectText(page.locator('.draft')).toMatch(/1 visit cannot be made.*Alder Shop/s);
});
