import type { PlanningResult } from '../../../../src/index.ts';

const SHOPS_PER_EMPLOYEE = 40;
const VISITS_PER_SHOP = 2;

/** Steps by an irrational share of a circle, which scatters points evenly with no random numbers. */
const scatter = (index: number, step: number) => Number((((index * step) % 1) * 0.2).toFixed(5));

/** A week in which every shop can have both its visits. */
export function makeTask(shops: number, extensions: object = {}) {
  return {
    options: { date: '2027-03-01', time_zone: 'Europe/Berlin', planning_days: 5 },
    employees: Array.from({ length: Math.ceil(shops / SHOPS_PER_EMPLOYEE) }, (_, index) => ({
      id: `rep-${index}`,
      working_days: [{ start_time: '08:00', max_finish_time: '18:00', hard_window: true }],
    })),
    locations: Array.from({ length: shops }, (_, index) => ({
      id: `shop-${index}`,
      point: { lat: 52.4 + scatter(index, Math.SQRT2), lon: 13.3 + scatter(index, Math.E) },
      service_duration_s: 600,
      visit_count: VISITS_PER_SHOP,
      min_days_between_visits: 1,
    })),
    extensions,
  };
}

/** Ten visits. */
export const shortTask = (seed = 1) => makeTask(5, { seed, searches: 1, iterations: 20 });

/** Runs until it is stopped. */
export const longTask = () => makeTask(100, { time_limit_s: 600 });

/** A valid task of at least `bytes`, nearly all of it matrices. */
export function largeTask(bytes: number) {
  const bytesPerPair = '1000,100,'.length;
  const shops = Math.ceil(Math.sqrt(bytes / bytesPerPair));
  const matrix = (least: number) =>
    Array.from({ length: shops }, (_, from) =>
      Array.from({ length: shops }, (_, to) => (from === to ? 0 : least + ((from + to) % 500))),
    );
  const matrices = { driving: { distances_m: matrix(1000), durations_s: matrix(100) } };
  return makeTask(shops, { time_limit_s: 600, matrices });
}

/** True if the result makes each visit of a task from `makeTask` exactly once. */
export function servesAll({ routes }: PlanningResult, shops: number): boolean {
  const visits = routes
    .flatMap(({ route }) => route)
    .flatMap(({ node }) => (node.type === 'location' ? `${node.value.id}/${node.value.visit_index}` : []));
  return visits.length === shops * VISITS_PER_SHOP && new Set(visits).size === visits.length;
}
