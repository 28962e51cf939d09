import { expect, test } from 'vitest';
import { startGeocoder } from '../../geocoding/stand-in.ts';
import { ownServer } from '../../http/client.ts';
import { button, expectText, planAndWait, useSite } from './browser.ts';
import { csv, dropList, openWith, requestOf, SHOPS, visitsOf } from './lists.ts';

const site = useSite();

const listed = (page) => page.getByRole('list', { name: 'Customers' }).locator('b').allInnerTexts();
const customer = (page, name) => page.getByRole('button', { name });
const pointOf = async (server, id, title) =>
  (await requestOf(server, id)).locations.find((location) => location.title === title).point;

const ADDRESSES = csv(
  'Customer,Address',
  'Alder Shop,"1 Mill Lane, Berlin"',
  'Birch Kiosk,"99 Long Road, Berlin"',
  'Cedar Store,Nowhere 7',
);

test('puts a doubtful point first, and keeps its correction until the file itself is corrected', async () => {
  const list = csv(...SHOPS, 'A-4,Damson Deli,13.39,52.51,weekly,20,South');
  const page = await openWith(site, list);
  expect((await listed(page))[0]).toBe('Damson Deli');
  await page.getByText('1 point to check').waitFor();
  await customer(page, 'Damson Deli').click();
  await page.getByLabel('Latitude, longitude', { exact: true }).fill('north');
  await page.keyboard.press('Enter');
  await expectText(page.getByRole('alert')).toContain('as in 52.52, 13.40');
  await page.getByLabel('Latitude, longitude', { exact: true }).fill('52.51, 13.39');
  await page.keyboard.press('Enter');
  await page.getByText('cannot be made').waitFor({ state: 'detached' });
  expect(await pointOf(site.server, await planAndWait(page), 'Damson Deli')).toEqual({
    lat: 52.51,
    lon: 13.39,
  });

  await page.goto(site.server.url);
  await dropList(page, 'again.csv', list);
  await expectText(customer(page, 'Damson Deli')).toContain('Set by hand');
  await dropList(page, 'corrected.csv', list.replace('13.39,52.51', '52.515,13.395'));
  await expectText(customer(page, 'Damson Deli')).toBe('Damson Deli');
});

test('moves a point by dragging it or by a click on the map, and puts it back', async () => {
  const page = await openWith(site, csv(...SHOPS));
  await page.getByLabel('Find a customer').fill('birch');
  expect(await listed(page)).toEqual(['Birch Kiosk']);
  await customer(page, 'Birch Kiosk').click();
  await page.locator('.spot-map').click({ position: { x: 100, y: 200 } });
  await button(page, 'Put it back').click();

  await page.getByLabel('Find a customer').fill('alder');
  await customer(page, 'Alder Shop').click();
  await page.locator('.chosen-pin').hover();
  const { x, y } = await page.locator('.chosen-pin').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 60, { steps: 5 });
  await page.mouse.up();
  await page.getByText('Set by hand').waitFor();

  const id = await planAndWait(page);
  const { lat, lon } = await pointOf(site.server, id, 'Alder Shop');
  expect([lat < 52.52 && lat > 52.5, lon > 13.4 && lon < 13.43]).toEqual([true, true]);
  expect(await pointOf(site.server, id, 'Birch Kiosk')).toEqual({ lat: 52.53, lon: 13.41 });
});

test('looks addresses up, names those to check, and takes a better address for one', async () => {
  const geocoder = await startGeocoder();
  const server = await ownServer(geocoder.variables);
  const page = await openWith(site, ADDRESSES, { server });
  await page.getByText('2 points to check').waitFor();
  expect(await listed(page)).toEqual(['Cedar Store', 'Birch Kiosk', 'Alder Shop']);
  await expectText(page.locator('.customers')).toMatch(/was not found.*only as far as the street/s);

  await customer(page, 'Cedar Store').click();
  await page.getByLabel('Address, or latitude').fill('3 Quay Street, Berlin');
  await button(page, 'Set').click();
  await page.getByText('1 point to check').waitFor();
  const id = await planAndWait(page);
  expect(await pointOf(server, id, 'Cedar Store')).toEqual({ lat: 52.51, lon: 13.38 });
  expect(await visitsOf(server, id)).toHaveLength(3);
  expect(geocoder.asked().filter((address) => address.includes('Mill'))).toHaveLength(1);
});

test('says that the geocoder fails, and tries again', async () => {
  const geocoder = await startGeocoder({ intercept: () => [403, {}] });
  const page = await openWith(site, ADDRESSES, { server: await ownServer(geocoder.variables) });
  await expectText(page.getByRole('alert')).toContain('Addresses could not be looked up');
  geocoder.intercept = () => {};
  await button(page, 'Try again').click();
  await page.getByText('2 points to check').waitFor();
});

test('with no geocoder, plans once the rows that lack a point have been given one', async () => {
  const page = await openWith(site, ADDRESSES);
  expect(await button(page, 'Plan the visits').count()).toBe(0);
  for (const [index, name] of ['Alder Shop', 'Birch Kiosk', 'Cedar Store'].entries()) {
    await customer(page, name).click();
    await page.getByLabel('Latitude, longitude', { exact: true }).fill(`52.5${index}, 13.4`);
    await button(page, 'Set').click();
  }
  await page.getByText('3 moved').waitFor();
  expect(await visitsOf(site.server, await planAndWait(page))).toHaveLength(3);
});

test("chooses a customer by its dot, and keeps the list's text as text", async () => {
  const markup = '<img src=x id=injected>';
  const page = await openWith(
    site,
    csv(`Customer,Lat,Lon,Rep,${markup}`, `${markup},52.52,13.40,${markup},x`),
  );
  // A lone point is in the middle of the map.
  await page.locator('.spot-map').hover();
  await expectText(page.getByRole('tooltip')).toBe(markup);
  await page.locator('.spot-map').click();
  await page.getByRole('button', { name: markup, expanded: true }).waitFor();
  await page.getByLabel(`Meaning of ${markup}`).waitFor();
  await button(page, `Edit: ${markup}`).click();
  await page.getByRole('dialog', { name: markup }).waitFor();
  expect(await page.locator('#injected').count()).toBe(0);
});
