import express, { type Express, type RequestHandler } from 'express';
import { type TObject, Type } from 'typebox';
import type { Context } from '../tasks/context.ts';
import { createScraper } from '../tasks/gauges.ts';
import { refuseOtherSites } from './browsers.ts';
import { ByteBudget } from './byte-budget.ts';
import type { Endpoint } from './endpoint.ts';
import { geocoding } from './endpoints/geocode.ts';
import { operating } from './endpoints/operating.ts';
import { plans } from './endpoints/plans.ts';
import { replanning } from './endpoints/replan.ts';
import { results } from './endpoints/results.ts';
import { submitting } from './endpoints/submit.ts';
import { suggesting } from './endpoints/suggestions.ts';
import { managing } from './endpoints/tasks.ts';
import { answerErrors, HttpError } from './errors.ts';
import { createKeyCheck } from './keys.ts';
import { askedLanguage, messagesFor } from './language.ts';
import { nameRoute, observeRequests } from './observe.ts';
import { commonQuerySchema, writeOpenApi } from './openapi.ts';
import { pageRoutes } from './page/routes.ts';
import { createQueryReader } from './query.ts';
import { Room } from './room.ts';

const HEADERS = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };

const checkCommonQuery = createQueryReader(
  Type.Object({ ...commonQuerySchema.properties, apikey: Type.Optional(Type.String()) }),
);

const expressPath = (path: string) => path.replace('{id}', ':id');

export function createApp(context: Context): Express {
  const { settings, log } = context;
  const endpoints = [
    ...submitting,
    ...managing,
    ...results,
    ...suggesting,
    ...geocoding,
    ...replanning,
    ...plans,
    ...operating(createScraper(context)),
  ];
  const openApi = writeOpenApi(endpoints);
  const uploads = new ByteBudget(settings.uploadMemoryBytes);
  const app = express().disable('x-powered-by').disable('etag');

  app.use(nameRoute('other'), observeRequests(context));
  if (settings.guardsAgainstPages) app.use(refuseOtherSites(settings.allowedHosts));
  for (const each of endpoints)
    app[each.method](expressPath(each.path), nameRoute(each.path), serve(each, context, uploads));
  for (const path of new Set(endpoints.map((each) => each.path))) {
    app.all(expressPath(path), nameRoute(path), refuseMethod(endpoints.filter((each) => each.path === path)));
  }
  app.get('/openapi.json', nameRoute('/openapi.json'), (_request, response) =>
    response.type('json').send(openApi),
  );
  app.use(
    nameRoute('page'),
    pageRoutes({
      tiles: settings.tiles,
      needsKey: settings.apiKeys.length > 0,
      hasGeocoder: settings.roads.geocoder !== undefined,
    }),
  );
  app.use(nameRoute('other'), (request) => {
    throw new HttpError(404, messagesFor(request).unknownRoute);
  });
  return app.use(answerErrors(log));
}

function serve(endpoint: Endpoint, context: Context, uploads: ByteBudget): RequestHandler {
  const checkKey = createKeyCheck(context.settings);
  const readQuery = createQueryReader<TObject>(endpoint.query ?? Type.Object({}));
  return async (request, response) => {
    const say = messagesFor(request);
    response.set(HEADERS);
    checkCommonQuery(request, say);
    const owner = endpoint.open ? '' : checkKey(request, say);
    const query = readQuery(request, say);
    const language = askedLanguage(request) ?? 'en';
    const room = new Room(uploads, context.settings.uploadPatienceMs, response);
    try {
      await endpoint.handle({ context, request, response, query, owner, room, language, say });
    } finally {
      room.release();
    }
  };
}

function refuseMethod(endpoints: Endpoint[]): RequestHandler {
  const allowed = endpoints.map(({ method }) => method.toUpperCase()).join(', ');
  return (request) => {
    throw new HttpError(405, messagesFor(request).wrongMethod(allowed), { headers: { Allow: allowed } });
  };
}
