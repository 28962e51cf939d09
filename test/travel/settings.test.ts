import { expect, test } from 'vitest';
import { readRouterSettings } from '../../src/settings/router.ts';

const URL = 'http://127.0.0.1:1';

test('no router is the default, and a blank variable is not set', () => {
  expect(readRouterSettings({})).toBeUndefined();
  expect(readRouterSettings({ ROUTER: '', ROUTER_URL: ' ' })).toBeUndefined();
});

test('one Valhalla server has every road mode', () => {
  const settings = readRouterSettings({ ROUTER: ' Valhalla ', ROUTER_URL: URL });
  expect(settings.urls).toEqual({ driving: URL, truck: URL, walking: URL, bicycle: URL });
  expect(settings.tileSize).toBe(50);
});

test('an OSRM server has one mode', () => {
  const settings = readRouterSettings({ ROUTER: 'osrm', ROUTER_URL: URL, ROUTER_URL_WALKING: `${URL}/foot` });
  expect(settings.urls).toEqual({ driving: URL, walking: `${URL}/foot` });
  expect(settings.tileSize).toBe(100);
});

test.each([
  [{ ROUTER: 'maps', ROUTER_URL: URL }, 'ROUTER must be osrm or valhalla'],
  [{ ROUTER_URL: URL }, 'ROUTER must be osrm or valhalla'],
  [{ ROUTER: 'osrm' }, 'ROUTER_URL must be set'],
  [{ ROUTER: 'osrm', ROUTER_URL: 'localhost:5000' }, 'ROUTER_URL must be an http or https address'],
  [{ ROUTER: 'osrm', ROUTER_URL_FOOT: URL }, /ROUTER_URL_FOOT is not a setting.*ROUTER_URL_WALKING/],
  [
    { ROUTER: 'osrm', ROUTER_URL: URL, ROUTER_CONCURRENCY: '0', ROUTER_TIMEOUT_S: '30s' },
    /ROUTER_CONCURRENCY .* not "0"\nROUTER_TIMEOUT_S .* not "30s"/,
  ],
])('%o is refused', (environment, message) => {
  expect(() => readRouterSettings(environment)).toThrow(message);
});
