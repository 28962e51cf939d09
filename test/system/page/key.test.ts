import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  button,
  download,
  dropFile,
  expectText,
  planAndWait,
  useSite,
} from './browser.ts';
import { forcedWeek } from './requests.ts';

const KEY = 'key-of-the-north-team';
const site = useSite({ API_KEYS: KEY });

test('asks for the key, sends it only as a header, and keeps it over a reload', async () => {
  const page = await site.open();
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url()));
  const enter = async (key) => {
    await page.getByLabel('API key').fill(key);
    await page.keyboard.press('Enter');
  };

  await enter('wrong');
  await expectText(page.getByRole('alert')).toContain('needs a valid API key');
  await enter(KEY);
  await page.getByText('None yet').waitFor();
  await dropFile(page, 'week.json', forcedWeek());
  await planAndWait(page);
  await page.reload();
  await button(page, 'Download').click();

  expect(String((await download(page, 'CSV table')).bytes)).toContain('Shop 1');
  expect([page.url(), ...addresses].join()).not.toContain(KEY);
});

test('renders every operation of the OpenAPI document, with no key', async () => {
  const { paths } = await (await fetch(`${site.server.url}/openapi.json`)).json();
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const page = await site.open('/docs');
  const headings = async () =>
    (await page.locator('summary').allInnerTexts()).map((text) => text.split('\n')[0]);
  await expect.poll(headings).toEqual(operations);

  for (const summary of [/^POST \S+\/tasks[A-Z]/, /^application\/json/, /^options/]) {
    await page.locator('summary').filter({ hasText: summary }).first().click();
  }
  await expectText(page.locator('li', { hasText: /^planning_days integer/ })).toContain(
    'integer · required · from 1, up to 366',
  );
  expect(await accessibilityFaults(page)).toEqual([]);
});
