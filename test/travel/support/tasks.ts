import { expect } from 'vitest';
import { measureLeg } from '../../../solver/model/travel.ts';
import { acceptRequest } from '../../../src/request/index.ts';
import { readRouterSettings } from '../../../src/settings/router.ts';
import { prepareTravel } from '../../../src/travel/index.ts';
import { TOWN } from './world.ts';

/** Location 0 is the base; location n is `shop-n`, at the nth point. */
export function requestFor(points, { base = TOWN, options, employees = [{}], shop, ...rest } = {}) {
  return {
    options: { date: '2027-03-01', time_zone: 1, planning_days: 5, ...options },
    employees: employees.map((employee, index) => ({
      id: `rep-${index + 1}`,
      start_at: 'office',
      finish_at: 'office',
      working_days: [{ start_time: '09:00', max_finish_time: '18:00', hard_window: true }],
      ...employee,
    })),
    locations: [
      { id: 'office', type: 'base', point: base },
      ...points.map((point, index) => ({ id: `shop-${index + 1}`, point, service_duration_s: 600, ...shop })),
    ],
    ...rest,
  };
}

export const taskFor = (points, more) => acceptRequest(requestFor(points, more), 'en');

export const hostFor = (router, { settings, ...rest } = {}) => ({
  language: 'en',
  router: readRouterSettings({ ROUTER: router.name, ROUTER_URL: router.url, ...settings }),
  ...rest,
});

export const prepare = (router, input, more) => prepareTravel(input, hostFor(router, more));

export const legOf = ({ travel }, from, to, mode = 'driving') =>
  measureLeg(travel, { mode, travelMultiplier: 1, canWalk: false }, from, to);

/** Each leg as the solver sees it; null where it is blocked. */
export function legsOf(prepared, { scenario }) {
  return scenario.locations.map((_, from) =>
    scenario.locations.map((_, to) => {
      const { metres, seconds, blocked } = legOf(prepared, from, to);
      return blocked ? null : { metres, seconds };
    }),
  );
}

export const cutOff = ({ travel }, mode = 'driving') =>
  [...travel.tables[mode].cutOff].flatMap((flag, location) => (flag ? location : []));

export const square = ({ lat, lon }, half) => [
  [lon - half, lat - half],
  [lon + half, lat - half],
  [lon + half, lat + half],
  [lon - half, lat + half],
];

export const avoiding = (rings) => ({
  options: { avoid_zones: Object.keys(rings) },
  zones: Object.entries(rings).map(([id, ring]) => ({
    id,
    geometry: { type: 'Polygon', coordinates: [ring] },
  })),
});

export const warning = (path, pattern) => ({ path, message: expect.stringMatching(pattern) });
