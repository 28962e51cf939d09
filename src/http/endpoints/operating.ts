import { Type } from 'typebox';
import { endpoint, json } from '../endpoint.ts';
import { HttpError, retryAfter } from '../errors.ts';
import { errorSchema, healthSchema } from '../schemas.ts';

const health = endpoint({
  name: 'getHealth',
  method: 'get',
  path: '/healthz',
  summary: 'Check that the process is alive',
  open: true,
  answers: { 200: json('It is.', healthSchema) },
  handle: async ({ response }) => response.json({ status: 'ok' }),
});

const readiness = endpoint({
  name: 'getReadiness',
  method: 'get',
  path: '/readyz',
  summary: 'Check that the instance should be sent requests',
  open: true,
  answers: {
    200: json('It should.', healthSchema),
    503: json('The store is not reachable, or the instance is shutting down.', errorSchema),
  },
  async handle({ context, response, say }) {
    if (context.draining.aborted) throw new HttpError(503, say.draining, retryAfter(1));
    await context.store.ping();
    response.json({ status: 'ok' });
  },
});

const metrics = (scrape: () => Promise<string>) =>
  endpoint({
    name: 'getMetrics',
    method: 'get',
    path: '/metrics',
    summary: 'Scrape the metrics',
    open: true,
    answers: { 200: { description: "Prometheus's text format.", content: { 'text/plain': Type.String() } } },
    async handle({ context, response }) {
      const text = await scrape();
      response.setHeader('Content-Type', context.metrics.registry.contentType).end(text);
    },
  });

export const operating = (scrape: () => Promise<string>) => [health, readiness, metrics(scrape)];
