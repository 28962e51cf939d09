import type { RequestHandler } from 'express';
import type { Context } from '../tasks/context.ts';

declare module 'express-serve-static-core' {
  /** What the log and the metrics know of a request. Never its URL, which may hold a key. */
  interface Locals {
    route: string;
    task_id?: string;
  }
}

const METHODS = new Set(['GET', 'HEAD', 'POST', 'DELETE']);

/** Names the route for all handlers after it, until one names it better. */
export const nameRoute =
  (route: string): RequestHandler =>
  (_request, response, next) => {
    response.locals.route = route;
    next();
  };

export function observeRequests({ metrics, log }: Context): RequestHandler {
  return (request, response, next) => {
    const startedAt = performance.now();
    response.on('close', () => {
      const seconds = (performance.now() - startedAt) / 1000;
      const labels = {
        method: METHODS.has(request.method) ? request.method : 'other',
        route: response.locals.route,
      };
      // 499 is the customary status for a client that left before the answer.
      const status = response.headersSent ? response.statusCode : 499;
      metrics.requests.inc({ ...labels, status });
      metrics.requestSeconds.observe(labels, seconds);
      if (log.isLevelEnabled('http'))
        log.http('Request answered', { ...labels, ...response.locals, status, seconds });
    });
    next();
  };
}
