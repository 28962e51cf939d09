// Requests whose prices can be worked out in the head. Every place lies on one street, `km` from the base.
// A kilometre takes 2 minutes, so at the default rates it costs 50 + 10, and a 30-minute visit costs 150.

export const clock = (text) =>
  text.split(':').reduce((sum, part, index) => sum + part * 60 ** (2 - index), 0);

export const shop = (id, km, fields = {}) => ({ id, km, service_duration_s: 1800, ...fields });

/** Works from the base, 09:00 to 18:00, with soft limits. */
export const rep = (number, fields = {}, shift = {}) => ({
  id: `rep-${number}`,
  start_at: 'base',
  finish_at: 'base',
  working_days: [{ start_time: '09:00', max_finish_time: '18:00', ...shift }],
  ...fields,
});

export const open = (hours) => ({ extensions: { opening_hours: hours } });

/** Hard entries of `working_days`, each written as `07-11`. */
export const splitShift = (...parts) =>
  parts.map((part) => {
    const [start_time, max_finish_time] = part.split('-');
    return { start_time, max_finish_time, hard_window: true };
  });

export const NO_BASE = { start_at: undefined, finish_at: undefined };

export const pointAt = (km) => ({ lat: 52.5, lon: 13 + km / 100 });

/** A zone over the street between two kilometre marks. */
export function zone(id, fromKm, toKm) {
  const [west, east] = [pointAt(fromKm).lon, pointAt(toKm).lon];
  const ring = [
    [west, 52],
    [east, 52],
    [east, 53],
    [west, 53],
  ];
  return { id, geometry: { type: 'Polygon', coordinates: [ring] } };
}

/** One week from Monday. `closed` lists legs with no way through, as pairs of ids. */
export function street(shops, { base = {}, closed = [], options = {}, extensions = {}, ...rest } = {}) {
  const places = [{ id: 'base', type: 'base', km: 0, ...base }, ...shops];
  const isClosed = (from, to) => closed.some((leg) => leg[0] === from.id && leg[1] === to.id);
  const matrix = (perKm) =>
    places.map((from) => places.map((to) => (isClosed(from, to) ? null : Math.abs(from.km - to.km) * perKm)));
  const matrices = {
    [options.routing_mode ?? 'driving']: { distances_m: matrix(1000), durations_s: matrix(120) },
  };
  return {
    options: { date: '2027-03-01', time_zone: 'Europe/Berlin', planning_days: 5, ...options },
    locations: places.map(({ km, ...fields }) => ({ point: pointAt(km), ...fields })),
    employees: [rep(1)],
    extensions: { matrices, ...extensions },
    ...rest,
  };
}

/** An entry of `initial_routes`. A node is an id, or an id with pins and times. */
export function earlierRoute(day, employee, nodes, fields = {}) {
  const route = nodes.map((node) => {
    const { id, pins, ...times } = typeof node === 'string' ? { id: node } : node;
    return { node: { type: 'location', value: { id, ...pins } }, ...times };
  });
  return { day, employee_id: `rep-${employee}`, route, ...fields };
}

/** shop-1, shop-2 and so on, scattered over 5 km. `fields` may be a function of the index. */
export const shopsAlong = (count, fields = {}) =>
  Array.from({ length: count }, (_, index) =>
    shop(
      `shop-${index + 1}`,
      0.1 + ((index * 37) % 490) / 100,
      typeof fields === 'function' ? fields(index) : fields,
    ),
  );
