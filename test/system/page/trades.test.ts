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

test('a day shows the pause of a split shift, and the opening hours in which each visit lies', async () => {
  const request = forcedWeek();
  request.employees[0].working_days = [
    { start_time: '07:00', max_finish_time: '12:00', hard_window: true },
    { start_time: '16:00', max_finish_time: '20:00', hard_window: true },
  ];
  request.locations[2].extensions = { opening_hours: 'Mo-Fr 08:00-09:00,17:00-19:30' };
  const page = await site.open(`${await submit(site.server, request)}&employee=rep-1&date=2027-03-01`);

  const stops = (await rowsOf(page, 'Stops')).map((cells) => cells.join(' '));
  expect(stops).toContainEqual(expect.stringMatching(/12:00–16:00 Pause in the shift/));
  expect(stops).toContainEqual(expect.stringMatching(/Shop 2\s+open 17:00–19:30/));
  const timeline = detail(page).locator('.timeline');
  expect(await timeline.locator('.pause').getAttribute('title')).toBe('12:00–16:00 Pause in the shift');
  expect(await timeline.locator('.open').isVisible()).toBe(false);
  await timeline.getByTitle('Shop 2 · open 17:00–19:30').hover();
  expect(await timeline.locator('.open').isVisible()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);

  await link(page, 'Shop 2').click();
  await expectText(detail(page)).toContain('Mo-Fr 08:00-09:00,17:00-19:30');
});

test('a long visit shows the break that interrupts it', async () => {
  const request = forcedWeek();
  request.locations[4].service_duration_s = 7 * 3600;
  request.extensions.breaks = [{ duration_s: 1800, time_window: '12:00-12:00', employees: ['rep-2'] }];
  const page = await site.open(`${await submit(site.server, request)}&employee=rep-2&date=2027-03-02`);

  await expectText(detail(page)).toMatch(/Shop 4\s+Break 12:00–12:30/);
  expect(await detail(page).locator('.timeline .break').getAttribute('title')).toBe('12:00–12:30 Break');
});
