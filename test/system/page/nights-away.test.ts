import { expect, test } from 'vitest';
import { accessibilityFaults, detail, expectText, link, useSite } from './browser.ts';
import { forcedWeek, submit } from './requests.ts';

const site = useSite();

test('both days of a trip show the night between them', async () => {
  const request = forcedWeek();
  request.locations[0].point = { lat: 51, lon: 13.4 };
  request.locations = request.locations.slice(0, 3);
  Object.assign(request.locations[1], { mandatory_days: ['Tuesday'] });
  Object.assign(request.employees[0], { extensions: { nights_away: { most_in_a_row: 1, cost: 100 } } });
  const address = await submit(site.server, request);

  for (const [day, text] of [
    [/^rep-1, Mon 1 Mar/, /Night away/],
    [/^rep-1, Tue 2 Mar/, /Starts from the night at Shop 2/],
  ]) {
    const page = await site.open(address);
    await link(page, day).click();
    await expectText(detail(page)).toMatch(text);
    expect(await detail(page).locator('.timeline .night').count()).toBe(1);
    expect(await accessibilityFaults(page)).toEqual([]);
  }
});
