import { once } from 'node:events';
import express from 'express';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { STYLE_SOURCE } from '../../src/exports/route-sheet/style.ts';
import { contentSecurityPolicy } from '../../src/http/page/policy.ts';
import { pageRoutes } from '../../src/http/page/routes.ts';
import { buildPage } from '../support/page-assets.ts';

beforeAll(buildPage);

/** Under a prefix, as behind a proxy. */
async function serve(settings = { needsKey: false }) {
  const server = express().use('/planner', pageRoutes(settings)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/planner`;
}

test.each(['/', '/docs', '/docs/'])('serves %s under the policy, with all that it links to', async (path) => {
  const root = await serve();
  const response = await fetch(root + path);
  expect(response.headers.get('content-security-policy')).toBe(contentSecurityPolicy());

  const linked = [...(await response.text()).matchAll(/(?:src|href)="(.+?)"/g)];
  expect(linked).toHaveLength(3);
  for (const [, address] of linked) {
    const asset = await fetch(new URL(address, response.url));
    expect([asset.url.startsWith(`${root}/assets/`), asset.status]).toEqual([true, 200]);
  }
});

test('tells the page its settings', async () => {
  const settings = { needsKey: true, tiles: { url: 'http://tiles.test/{z}/{x}/{y}.png', credit: 'Our map' } };
  expect(await (await fetch(`${await serve(settings)}/assets/settings.json`)).json()).toEqual(settings);
});

test('leaves an unknown asset to the next handler', async () => {
  expect((await fetch(`${await serve()}/assets/routes.ts`)).status).toBe(404);
});

test('the policy allows nothing inline but the route sheets’ style and, without tiles, nothing from elsewhere', () => {
  const sources = contentSecurityPolicy()
    .split('; ')
    .flatMap((directive) => directive.split(' ').slice(1));
  expect(new Set(sources)).toEqual(new Set(["'none'", "'self'", STYLE_SOURCE]));
});

test.each([
  ['https://tiles.test:8443/{z}/{x}/{y}.png?key=secret', 'https://tiles.test:8443'],
  [
    'https://{s}.tiles.test/{z}/{x}/{y}.png',
    'https://a.tiles.test https://b.tiles.test https://c.tiles.test',
  ],
])('the policy allows images from %s by origin', (url, origins) => {
  expect(contentSecurityPolicy(url).split('; ')).toContain(`img-src 'self' ${origins} data:`);
});
