import { expect, test } from 'vitest';
import { accessibilityFaults, detail, expectText, link, rowsOf, useSite } from './browser.ts';
import { forcedWeek, submit } from './requests.ts';

const site = useSite();

test("a day shows its loads, its parking, its reload and its week's hours", async () => {
  const request = forcedWeek();
  for (const shop of request.locations.slice(1))
    shop.extensions = { load: { '<b>kg': 40.5 }, parking_s: 600 };
  const extensions = { capacity: { '<b>kg': 100 }, reloads: true, max_week_s: 72_000 };
  Object.assign(request.employees[0], { max_runs: 2, extensions });
  const page = await site.open(await submit(site.server, request));
  await link(page, /^rep-1, Mon 1 Mar/).click();

  await expectText(detail(page)).toMatch(/\d\.\d of 20\.0 h in the week/);
  const stops = (await rowsOf(page, 'Stops')).map((cells) => cells.join(' '));
  expect(stops.filter((stop) => /40\.5 <b>kg.*10 min of it to park/s.test(stop))).toHaveLength(3);
  expect(stops.flatMap((stop) => /Run \d carries (\S+)/.exec(stop)?.[1] ?? []).sort()).toEqual([
    '40.5',
    '81',
  ]);
  const marks = (kind) => detail(page).locator(`.timeline .${kind}`).count();
  expect([await marks('parking'), await marks('next-run')]).toEqual([3, 1]);
  expect(await accessibilityFaults(page)).toEqual([]);
});
