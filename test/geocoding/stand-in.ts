// A geocoder on loopback, which answers in the forms that the two manuals describe.
import { onTestFinished } from 'vitest';
import { serveOnLoopback } from '../travel/support/loopback.ts';

const house = (street, housenumber, lat, lon, city = 'Berlin') => ({
  layer: 'house',
  street,
  housenumber,
  city,
  lat,
  lon,
});

export const PLACES = {
  '1 Mill Lane, Berlin': [house('Mill Lane', '1', 52.52, 13.4)],
  '2 Forge Road, Berlin': [house('Forge Road', '2', 52.53, 13.41)],
  '3 Quay Street, Berlin': [house('Quay Street', '3', 52.51, 13.38)],
  '99 Long Road, Berlin': [{ layer: 'street', name: 'Long Road', city: 'Berlin', lat: 52.5, lon: 13.42 }],
  Potsdam: [{ layer: 'city', name: 'Potsdam', lat: 52.4, lon: 13.06 }],
  Germany: [{ layer: 'country', name: 'Germany', lat: 51.16, lon: 10.45 }],
  '5 Church Street, Neustadt': [
    house('Church Street', '5', 52.85, 12.43, 'Neustadt'),
    house('Church Street', '5', 49.35, 8.14, 'Neustadt'),
  ],
};

const RANKS = { house: 30, street: 26, city: 16, country: 4 };

const FORMS = {
  '/search': (places) =>
    places.map(({ layer, lat, lon, name, housenumber, street, city }) => ({
      lat: String(lat),
      lon: String(lon),
      place_rank: RANKS[layer],
      addresstype: layer,
      display_name: [name, housenumber, street, city].filter(Boolean).join(', '),
    })),
  '/api': (places) => ({
    type: 'FeatureCollection',
    features: places.map(({ layer, lat, lon, ...properties }) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [lon, lat] },
      properties: { type: layer, ...properties },
    })),
  }),
};

/** `intercept(call)` may answer in its place, or hold a call up. It can be replaced while the test runs. */
export async function startGeocoder({
  name = 'nominatim',
  places = PLACES,
  intercept = () => {},
  ...more
} = {}) {
  const geocoder = { calls: [], places, intercept };
  const { url, close } = await serveOnLoopback(async ({ url, request, response }) => {
    const call = {
      q: url.searchParams.get('q'),
      url,
      headers: request.headers,
      at: performance.now(),
      response,
    };
    geocoder.calls.push(call);
    const reply = await geocoder.intercept(call);
    if (reply || response.headersSent) return reply;
    return FORMS[url.pathname] ? [200, FORMS[url.pathname](geocoder.places[call.q] ?? [])] : [404, {}];
  });
  onTestFinished(close);
  const variables = { GEOCODER: name, GEOCODER_URL: url, GEOCODER_CALLS_PER_S: '1000', ...more };
  return Object.assign(geocoder, { url, close, variables, asked: () => geocoder.calls.map(({ q }) => q) });
}

export const NEVER = new Promise(() => {});

export const gapsBetween = (calls) => calls.slice(1).map(({ at }, index) => at - calls[index].at);

export const taskAt = (addresses, more = {}) => ({
  options: { date: '2027-03-01', planning_days: 2, time_zone: 1 },
  locations: addresses.map((address, index) => ({ id: `shop-${index}`, address, service_duration_s: 600 })),
  employees: [{ id: 'rep', working_days: [{ start_time: '09:00', max_finish_time: '18:00' }] }],
  extensions: { iterations: 50 },
  ...more,
});

/** The point of each location that is visited, by its id. */
export const visitedPoints = ({ routes }) =>
  Object.fromEntries(
    routes.flatMap(({ route }) => route.map(({ node: { value } }) => [value.id, value.point])),
  );
