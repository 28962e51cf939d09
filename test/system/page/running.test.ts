import { expect, test } from 'vitest';
import { button, expectText, figure, link, useSite } from './browser.ts';
import { forcedWeek, submit } from './requests.ts';

const site = useSite();
const openLongTask = async () =>
  site.open(await submit(site.server, { ...forcedWeek(), extensions: { time_limit_s: 300 } }));

test('shows the cost and the best plan so far, and keeps it on a stop', async () => {
  const page = await openLongTask();
  await expectText(figure(page, 'Best cost so far')).toMatch(/^[\d,]+$/);
  await button(page, 'Show the best so far').click();
  await link(page, /^rep-2, Tue 2 Mar/).waitFor();
  expect(await button(page, 'Download').count()).toBe(0);

  await button(page, 'Stop and keep the best').click();
  await button(page, 'Download').waitFor();
  await expectText(figure(page, 'Visits')).toBe('5');
});

test('picks a running task up again after a lost connection or a reload, and cancels it', async () => {
  const page = await openLongTask();
  await figure(page, 'Best cost so far').waitFor();
  await page.context().setOffline(true);
  await expectText(page.getByRole('alert')).toBe('The server cannot be reached.');
  await page.context().setOffline(false);
  await page.getByRole('alert').waitFor({ state: 'detached' });

  await page.reload();
  await button(page, 'Cancel the task').click();
  await expectText(page.getByRole('status')).toBe('Cancelled');
  expect(await button(page, 'Stop and keep the best').count()).toBe(0);
});
