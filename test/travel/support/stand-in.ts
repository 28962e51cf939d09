// Routers over the invented map, which speak OSRM's and Valhalla's protocols, with their refusals.
import { distance } from 'geokdbush';
import { onTestFinished } from 'vitest';
import { serveOnLoopback } from './loopback.ts';
import { drive, isOnIsland, metresToRoad } from './world.ts';

/**
 * `calls` has each matrix that was asked for. `intercept(exchange)` may answer first: with a reply, or
 * with `true` where it has dealt with the response itself.
 */
export async function startRouter(name, options = {}) {
  const router = { name, calls: [], requests: [], ...options };
  const server = await serveOnLoopback(async (exchange) => {
    router.requests.push(exchange);
    const reply = await router.intercept?.(exchange);
    if (reply) return reply === true ? undefined : reply;
    return name === 'osrm' ? answerAsOsrm(router, exchange.url) : answerAsValhalla(router, exchange);
  });
  onTestFinished(server.close);
  return Object.assign(router, server);
}

export const pairsAsked = (router) =>
  router.calls.reduce((sum, { sources, targets }) => sum + sources.length * targets.length, 0);

const grid = ({ sources, targets, tollFree, limitM = Infinity }, figure) =>
  sources.map((from) =>
    targets.map((to) => {
      const leg = drive(from, to, { tollFree });
      return leg && leg.metres <= limitM ? figure(leg) : null;
    }),
  );

function answerAsOsrm(router, { pathname, searchParams }) {
  const path = /^\/table\/v1\/\w+\/([-\d.,;]+)$/.exec(pathname);
  if (!path) return [400, { code: 'InvalidUrl' }];
  const points = path[1].split(';').map((pair) => {
    const [lon, lat] = pair.split(',').map(Number);
    return { lat, lon };
  });
  const pick = (name) =>
    searchParams
      .get(name)
      ?.split(';')
      .map((index) => points[index]) ?? points;
  const call = {
    sources: pick('sources'),
    targets: pick('destinations'),
    tollFree: searchParams.get('exclude') === 'toll',
  };

  if (points.length < 2) return [400, { code: 'InvalidOptions' }];
  if (call.sources.length * call.targets.length > (router.maxPairs ?? 10_000))
    return [400, { code: 'TooBig' }];
  if (call.tollFree && router.noExclusions) return [400, { code: 'InvalidValue' }];
  if (points.some((point) => metresToRoad(point) > router.radius)) return [400, { code: 'NoSegment' }];

  const withDistances = searchParams.get('annotations')?.includes('distance');
  if (withDistances) router.calls.push(call);
  return [
    200,
    {
      code: 'Ok',
      sources: call.sources.map((point) => ({ distance: metresToRoad(point) })),
      durations: grid(call, (leg) => leg.seconds),
      distances: withDistances ? grid(call, (leg) => leg.metres) : undefined,
    },
  ];
}

const valhallaFault = (code, error) => [400, { error_code: code, error, status_code: 400 }];

/** On Valhalla's globe, which has the equator's radius. */
const straightMetres = (from, to) => (distance(from.lon, from.lat, to.lon, to.lat) * 6_378_160) / 6371;

/** Its distance limit refuses a call by the straight line, and along the road it leaves a leg null. */
function answerAsValhalla(router, { url, body }) {
  const query = JSON.parse(body || '{}');
  if (url.pathname.endsWith('/locate') && !router.noLocate) return [200, query.locations.map(locate)];
  if (!url.pathname.endsWith('/sources_to_targets')) return valhallaFault(106, 'Try any of the actions');

  const { sources, targets, costing } = query;
  const excluding = query.costing_options[costing].exclude_tolls;
  const limitM = router.limitM ?? (['auto', 'truck'].includes(costing) ? 400_000 : 200_000);
  const call = { ...query, limitM, tollFree: excluding && !router.noExclusions };
  const points = [...sources, ...targets];
  if (sources.length * targets.length > (router.maxPairs ?? 2500))
    return valhallaFault(150, 'Too many locations');
  if (sources.some((from) => targets.some((to) => straightMetres(from, to) > limitM))) {
    return valhallaFault(154, router.hidesLimit ? 'Too far' : `Too far for the limit: ${limitM} meters`);
  }
  if (
    points.some(
      (point) => metresToRoad(point) > point.search_cutoff || isOnIsland(point) !== isOnIsland(points[0]),
    )
  ) {
    return valhallaFault(170, 'Unconnected regions');
  }

  router.calls.push(call);
  const matrix = router.verboseOnly
    ? grid(call, (leg) => ({ distance: leg.metres / 1000, time: leg.seconds }))
    : { distances: grid(call, (leg) => leg.metres / 1000), durations: grid(call, (leg) => leg.seconds) };
  const warnings =
    excluding && router.noExclusions ? [{ code: 208, text: 'Ignoring hard excludes' }] : undefined;
  return [200, { sources_to_targets: matrix, warnings }];
}

function locate(point) {
  if (metresToRoad(point) > 35_000) return { edges: null };
  return { edges: [{ correlated_lat: Math.max(50, point.lat), correlated_lon: point.lon }] };
}
