import { afterAll, describe, expect, test } from 'vitest';
import { serveOnLoopback } from '../../travel/support/loopback.ts';
import { accessibilityFaults, dropFile, planAndWait, useSite } from './browser.ts';
import { forcedWeek } from './requests.ts';

const LICENCE = ['OpenStreetMap', 'https://www.openstreetmap.org/copyright'];
const tiles = await serveOnLoopback(() => [404, {}]);
afterAll(tiles.close);

describe.each([
  [undefined, [LICENCE]],
  ['<a href="/">Our maps</a>, data © OpenStreetMap contributors', [LICENCE]],
  ['© The county surveyor', []],
])('with MAP_TILES_CREDIT %s', (credit, links) => {
  const site = useSite({ MAP_TILES_URL: `${tiles.url}/{z}/{x}/{y}.png`, MAP_TILES_CREDIT: credit });

  test("the credit stays text, and only OpenStreetMap's name is a link", async () => {
    const page = await site.open();
    await page.route(`${tiles.url}/**`, (route) => route.continue());
    await dropFile(page, 'week.json', forcedWeek());
    await planAndWait(page);

    const shown = page.locator('.map .credit');
    expect(await shown.innerText()).toBe(credit ?? '© OpenStreetMap contributors');
    const found = await shown
      .getByRole('link')
      .evaluateAll((all) => all.map(({ text, href }) => [text, href]));
    expect(found).toEqual(links);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
