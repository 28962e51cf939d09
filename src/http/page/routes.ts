import { fileURLToPath } from 'node:url';
import express, { type RequestHandler, Router } from 'express';
import { contentSecurityPolicy } from './policy.ts';
import type { PageSettings } from './settings.ts';

const ASSETS = fileURLToPath(new URL('../../web/assets', import.meta.url));

/** The planner's page at `/`, the API reference at `/docs`, and what they load. None of it needs a key. */
export function pageRoutes(settings: PageSettings): Router {
  const headers = {
    'Content-Security-Policy': contentSecurityPolicy(settings.tiles?.url),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
  const secure: RequestHandler = (_request, response, next) => {
    response.set(headers);
    next();
  };
  const page =
    (file: string): RequestHandler =>
    (_request, response) =>
      response.sendFile(file, { root: ASSETS });

  // The pages use relative addresses, to work under a proxy's path prefix, so `/docs/` is not `/docs`.
  return Router({ strict: true })
    .get('/', secure, page('planner.html'))
    .get('/docs', secure, page('reference.html'))
    .get('/docs/', (_request, response) => response.redirect(301, '../docs'))
    .get('/assets/settings.json', secure, (_request, response) => response.json(settings))
    .use('/assets', secure, express.static(ASSETS, { index: false, redirect: false }));
}
