import { acceptRequest, InputError } from '../../src/request/index.ts';

const stepsOf = (path) => path.match(/[^.[\]]+/g).map((step) => (/^\d+$/.test(step) ? Number(step) : step));

/** A copy of the request with values put at paths such as `locations[1].time_window`. */
export function amend(request, changes) {
  const copy = structuredClone(request);
  for (const [path, value] of Object.entries(changes)) {
    const steps = stepsOf(path);
    let owner = copy;
    for (const [index, step] of steps.slice(0, -1).entries()) {
      owner[step] ??= typeof steps[index + 1] === 'number' ? [] : {};
      owner = owner[step];
    }
    owner[steps.at(-1)] = structuredClone(value);
  }
  return copy;
}

const WEEK = {
  options: { date: '2027-03-01', time_zone: 'Europe/Berlin', planning_days: 7 },
  employees: [
    {
      id: 'rep-1',
      start_at: 'base',
      finish_at: 'base',
      working_days: [{ start_time: '09:00', max_finish_time: '18:00' }],
    },
  ],
  locations: [
    { id: 'base', type: 'base', point: { lat: 52.52, lon: 13.4 } },
    { id: 'shop-1', point: { lat: 52.5, lon: 13.42 }, service_duration_s: 1800 },
    { id: 'shop-2', point: { lat: 52.53, lon: 13.37 }, service_duration_s: 1800 },
  ],
};

/** One employee and two shops for a week from Monday, with no warning until it is changed. */
export const week = (changes = {}) => amend(WEEK, changes);

export const accept = (changes?, language = 'en') => acceptRequest(week(changes), language);

export function refusalOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The task was accepted.');
}

export const faultsOf = (changes, language?) => refusalOf(() => accept(changes, language)).details;

export const membersOf = (daySet) => [...daySet.keys()].filter((day) => daySet[day]);

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const filledMatrix = (size = 3) =>
  times(size, (from) => times(size, (to) => (from === to ? 0 : 100.5)));

export const withMatrices = () => ({
  'extensions.matrices.driving': { distances_m: filledMatrix(), durations_s: filledMatrix() },
});

/** Around shop-1. */
export const RING = [
  [13.41, 52.49],
  [13.43, 52.49],
  [13.43, 52.51],
  [13.41, 52.51],
  [13.41, 52.49],
];

export const withZone = (...rings) => ({
  zones: [{ id: 'south', geometry: { type: 'Polygon', coordinates: rings.length > 0 ? rings : [RING] } }],
  'employees[0].allowed_zones': ['south'],
});

export const SHOP = 'locations[1]';
export const REP = 'employees[0]';
export const SHIFT = 'employees[0].working_days[0]';

/** Every path that takes a value, with its schema. An echo of a result has no type, and so no path. */
export function fieldsOf(schema, path = '') {
  if (schema.anyOf) return schema.anyOf.flatMap((branch) => fieldsOf(branch, path));
  if (schema.items?.properties) return fieldsOf(schema.items, `${path}[]`);
  if (!schema.properties) return schema.type ? [[path, schema]] : [];
  return Object.entries(schema.properties).flatMap(([key, field]) =>
    fieldsOf(field, path ? `${path}.${key}` : key),
  );
}
