/** A working week of shops on a spiral round one base. By default it is solved by count, in a moment. */
export function weekTask({ shops = 6, employees = 2, extensions = { iterations: 50 } } = {}) {
  const shop = (index) => ({
    id: `shop-${index}`,
    point: {
      lat: 52.5 + 0.004 * Math.sqrt(index) * Math.sin(index * 2.4),
      lon: 13.4 + 0.006 * Math.sqrt(index) * Math.cos(index * 2.4),
    },
    service_duration_s: 1800,
  });
  return {
    options: { date: '2027-03-01', planning_days: 5, time_zone: 1 },
    employees: Array.from({ length: employees }, (_, index) => ({
      id: `rep-${index + 1}`,
      start_at: 'base',
      finish_at: 'base',
      working_days: [{ start_time: '09:00', max_finish_time: '18:00', hard_window: true }],
    })),
    locations: [
      { id: 'base', type: 'base', point: { lat: 52.5, lon: 13.4 } },
      ...Array.from({ length: shops }, (_, index) => shop(index + 1)),
    ],
    extensions,
  };
}

/** It runs until a test ends it. */
export const endlessTask = () => weekTask({ shops: 60, extensions: { time_limit_s: 3600 } });

export const SHOPS_CSV = 'id,point.lat,point.lon\nshop-1,52.51,13.41\nshop-2,52.52,13.38\n';

export const visitedIds = (result) =>
  result.routes
    .flatMap(({ route }) => route.map(({ node }) => node.value))
    .filter(({ type }) => type === 'check-in')
    .map(({ id }) => id)
    .sort();
