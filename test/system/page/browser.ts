import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { buildPage } from '../../support/page-assets.ts';
import { startServer } from '../../support/server.ts';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

function findChromium() {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  if (!found) throw new Error('The page tests need `chromium` on the PATH.');
  return found;
}

/**
 * A server and a browser for one file of tests. Each test fails if a page that it opened threw, broke the
 * content security policy or asked for anything outside the server; such a request is never sent.
 */
export function useSite(variables = {}) {
  let browser: Browser;
  let offences = [];
  const site = { server: undefined, open };

  beforeAll(async () => {
    await buildPage();
    site.server = await startServer(variables);
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = offences;
    offences = [];
    expect(found).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), site.server?.close()]));

  /** `now` stops the page's clock at that moment, and `server` stands in for the file's; the other options are Playwright's. */
  async function open(path = '/', { now = undefined, server = site.server, ...options } = {}) {
    const { url } = server;
    // West of UTC, where a date that is read as an instant shows as the day before.
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      timezoneId: 'America/Los_Angeles',
      ...options,
    });
    context.setDefaultTimeout(60_000);
    await context.route(
      (asked) => asked.origin !== url,
      (route) => offences.push(`Asked for ${route.request().url()}`) && route.abort(),
    );
    await context.exposeFunction('reportViolation', (directive) => offences.push(`Broke ${directive}`));
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (event) => reportViolation(event.violatedDirective))`,
    );
    if (now) await context.clock.setFixedTime(now);
    const page = await context.newPage();
    page.on('pageerror', (error) => offences.push(`Threw ${error.stack}`));
    await page.goto(url + path);
    return page;
  }

  return site;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name });
export const detail = (page) => page.getByRole('region', { name: 'Selection' });
export const expectText = (locator) => expect.poll(() => locator.innerText());

/** The value under a headline label, such as `Visits`. */
export const figure = (page, label) => page.locator(`dt:text-is("${label}") + dd`);

/** The texts of a table's body, by row. */
export async function rowsOf(page, name) {
  const table = page.getByRole('table', { name, exact: true });
  await table.waitFor();
  return table.evaluate(({ tBodies }) =>
    [...tBodies[0].rows].map(({ cells }) => [...cells].map((cell) => cell.textContent.trim())),
  );
}

/** `content` is bytes, text, or a request to be written as JSON. */
export async function dropFile(page, name, content) {
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  const bytes = [...Buffer.from(isRaw ? content : JSON.stringify(content))];
  await button(page, 'Choose a file').waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, bytes],
  );
  await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
}

export async function download(page, buttonName) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, buttonName).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** Presses the button that plans, and gives the task's id once its plan is shown. */
export async function planAndWait(page) {
  await button(page, 'Plan the visits').click();
  await button(page, 'Download').waitFor();
  return new URLSearchParams(new URL(page.url()).hash.slice(1)).get('task');
}

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
