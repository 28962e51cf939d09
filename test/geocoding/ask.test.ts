import { describe, expect, test } from 'vitest';
import { createAsker } from '../../src/geocoding/ask.ts';
import { resembles } from '../../src/geocoding/resemblance.ts';
import { readSettings } from '../../src/settings/index.ts';
import { gapsBetween, NEVER, PLACES, startGeocoder } from './stand-in.ts';

const MILL_LANE = '1 Mill Lane, Berlin';

function askerOf({ variables }, options = {}) {
  const settings = readSettings(variables).roads.geocoder;
  const ask = createAsker(settings, { language: 'en', signal: new AbortController().signal, ...options });
  return async (address) => (await ask(address)).lookup;
}

describe.for(['nominatim', 'photon'])('%s', (name) => {
  test.for([
    [MILL_LANE, 'building', { lat: 52.52, lon: 13.4 }],
    [' 1  Mill Lane,\r\nBerlin\n', 'building', { lat: 52.52, lon: 13.4 }],
    ['99 Long Road, Berlin', 'street', { lat: 52.5, lon: 13.42 }],
    ['Potsdam', 'area', { lat: 52.4, lon: 13.06 }],
    ['5 Church Street, Neustadt', 'uncertain', { lat: 52.85, lon: 12.43 }],
    ['Germany', 'none', undefined],
    ['Nowhere & Sons #1', 'none', undefined],
  ])('%j is found as: %s', async ([address, exactness, point]) => {
    const geocoder = await startGeocoder({ name });
    const { found_as, ...lookup } = await askerOf(geocoder)(address);
    expect(lookup).toEqual({ address, exactness, point });
    expect(geocoder.asked()).toEqual([address.includes('Mill') ? MILL_LANE : address]);
  });

  test('a call names the program, and keeps the countries and the query of GEOCODER_URL', async () => {
    const geocoder = await startGeocoder({ name, GEOCODER_COUNTRIES: 'de, AT' });
    const path = { nominatim: '/search', photon: '/api' }[name];
    geocoder.variables.GEOCODER_URL += `${path}?key=k`;
    await askerOf(geocoder)('Potsdam');
    const [{ url, headers }] = geocoder.calls;
    expect(headers['user-agent']).toMatch(/^roundsman/);
    expect(url.pathname + url.search).toBe(
      {
        nominatim: '/search?q=Potsdam&format=jsonv2&limit=5&countrycodes=de%2Cat&key=k',
        photon: '/api?q=Potsdam&limit=5&countrycode=DE&countrycode=AT&key=k',
      }[name],
    );
  });
});

test('a city that is also a state is a place to plan by', async () => {
  const berlin = { lat: '52.5', lon: '13.4', place_rank: 8, addresstype: 'city', display_name: 'Berlin' };
  const geocoder = await startGeocoder({ intercept: () => [200, [berlin]] });
  expect((await askerOf(geocoder)('Berlin')).exactness).toBe('area');
});

test("of Photon's guesses, one that fits is preferred, and one that does not is uncertain", async () => {
  const [forge, mill] = [PLACES['2 Forge Road, Berlin'], PLACES[MILL_LANE]];
  const places = { [MILL_LANE]: [...forge, ...mill], '7 Mill Lane, Berlin': mill };
  const ask = askerOf(await startGeocoder({ name: 'photon', places }));
  expect(await ask(MILL_LANE)).toMatchObject({ exactness: 'building', found_as: 'Mill Lane 1, Berlin' });
  expect(await ask('7 Mill Lane, Berlin')).toMatchObject({ exactness: 'uncertain' });
});

test.for([
  ['Hauptstr. 5a, Muenchen', 'Hauptstraße', '5A', 'München', true],
  ['12 Mill Ln, Leeds LS1', 'Mill Lane', '10-12', 'Leeds', true],
  ['г. Тверь, ул. Ленина, д. 5', 'улица Ленина', '5', 'Тверь', true],
  ['8 av. Victor Hugo, 75016', 'Avenue Victor Hugo', '8', '75016', true],
  ['12 Oak Lane, Leeds', 'Mill Lane', '12', 'Leeds', false],
  ['12 Mill Lane, Leeds', 'Mill Lane', '120', 'Leeds', false],
  ['12 Mill Lane, Leeds', 'Mill Lane', '12', 'York', false],
])('%s resembles %s %s in %s: %s', ([address, street, housenumber, town, expected]) => {
  expect(resembles(address, { street, housenumber, towns: [town] })).toBe(expected);
});

test.for([
  ['Unit 4b, 12 Mill Lane, Leeds', '12 Mill Lane, Leeds'],
  ['100 Main St Suite #200, Miami, FL 33101', '100 Main St, Miami, FL 33101'],
  ['2nd Floor, 12 Mill Lane, Leeds', '12 Mill Lane, Leeds'],
  ['Hauptstr. 5, 2. OG, München', 'Hauptstr. 5, München'],
  ['8 rue Hugo, Bât. C, 3ème étage, Paris', '8 rue Hugo, Paris'],
  ['г.Тверь, ул. Ленина, д. 5, оф.12', 'Тверь, ул. Ленина, 5'],
  ['12 Flat Road, Unity'],
  ['3 rue Ste Anne, Lyon'],
  ['Unit 4'],
])('%s, if not found, is tried again as %s', async (queries) => {
  const geocoder = await startGeocoder();
  await askerOf(geocoder)(queries[0]);
  expect(geocoder.asked()).toEqual(queries);
});

test('a flat is placed at its house', async () => {
  const address = `Flat 3, ${MILL_LANE}`;
  expect(await askerOf(await startGeocoder())(address)).toMatchObject({ address, exactness: 'building' });
});

test('text that is no address is not sent', async () => {
  const geocoder = await startGeocoder();
  for (const text of ['-', 'x'.repeat(501)]) expect((await askerOf(geocoder)(text)).exactness).toBe('none');
  expect(geocoder.calls).toEqual([]);
});

test('callers take turns, and no call or retry comes sooner than the rate allows', async () => {
  const geocoder = await startGeocoder({ GEOCODER_CALLS_PER_S: '20' });
  geocoder.intercept = () => (geocoder.calls.length === 1 ? [503, {}] : undefined);
  await Promise.all(
    ['a', 'b'].map(async (caller) => {
      const ask = askerOf(geocoder);
      for (const count of [1, 2]) await ask(caller + count);
    }),
  );
  expect(geocoder.asked()).toEqual(['a1', 'a1', 'b1', 'a2', 'b2']);
  expect(Math.min(...gapsBetween(geocoder.calls))).toBeGreaterThanOrEqual(50);
});

test('a Retry-After holds every caller back', async () => {
  const geocoder = await startGeocoder();
  geocoder.intercept = ({ response }) =>
    void (geocoder.calls.length === 1 && response.writeHead(429, { 'Retry-After': '0.6' }).end());
  await Promise.all([askerOf(geocoder)('a'), askerOf(geocoder)('b')]);
  expect(gapsBetween(geocoder.calls)[0]).toBeGreaterThanOrEqual(600);
});

test('a call waits until the cluster grants it', async () => {
  const geocoder = await startGeocoder();
  const waits = [5, 5, 0];
  const claimCall = async () => (geocoder.calls.length === 0 ? waits.shift() : 0);
  await askerOf(geocoder, { claimCall })('a');
  expect(waits).toEqual([]);
});

test('a caller can leave the line, or its call, and the next one goes on', async () => {
  const geocoder = await startGeocoder({ intercept: ({ q }) => (q === 'held' ? NEVER : undefined) });
  const [holder, waiter] = [new AbortController(), new AbortController()];
  const [held, waiting] = [
    askerOf(geocoder, { signal: holder.signal })('held'),
    askerOf(geocoder, { signal: waiter.signal })('waiting'),
  ];
  const next = askerOf(geocoder)('next');
  await expect.poll(geocoder.asked).toEqual(['held']);
  waiter.abort(new Error('left'));
  await expect(waiting).rejects.toThrow('left');
  holder.abort(new Error('hung up'));
  await expect(held).rejects.toThrow('hung up');
  await next;
  expect(geocoder.asked()).toEqual(['held', 'next']);
});

test.for([
  [() => [503, {}], 'is unavailable: HTTP 503', 2],
  [() => [403, {}], 'refused a request: HTTP 403. Check GEOCODER', 1],
  [() => [200, { features: [] }], 'gave an answer that cannot be read', 1],
  [() => NEVER, 'did not answer within 1 s', 2],
])('a fault is put into words (%#)', async ([intercept, words, calls]) => {
  const geocoder = await startGeocoder({ intercept, GEOCODER_RETRIES: '1', GEOCODER_TIMEOUT_S: '1' });
  await expect(askerOf(geocoder)('a')).rejects.toThrow(`the geocoder (nominatim) ${words}`);
  expect(geocoder.calls).toHaveLength(calls);
});

test('one rejected address is only not found, but three in a row fail', async () => {
  const ask = askerOf(await startGeocoder({ intercept: ({ q }) => (q === 'bad' ? [400, {}] : undefined) }));
  for (const address of ['bad', 'good', 'bad', 'bad']) expect((await ask(address)).exactness).toBe('none');
  await expect(ask('bad')).rejects.toThrow('HTTP 400');
});

test('there is no default server, and half a setting is a fault', () => {
  expect(readSettings({}).roads.geocoder).toBeUndefined();
  expect(() => readSettings({ GEOCODER: 'photon' })).toThrow('GEOCODER_URL must be');
  expect(() => readSettings({ GEOCODER_URL: 'http://127.0.0.1:1' })).toThrow('GEOCODER must be');
  expect(() => readSettings({ GEOCODER: 'other', GEOCODER_URL: 'http://127.0.0.1:1' })).toThrow('one of nom');
});
