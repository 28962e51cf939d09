// Mid-sized requests with estimated legs, large enough for all that the search does only on large problems.

export const scatter = (index) => ({
  lat: 52 + ((index * 37) % 101) / 700,
  lon: 13 + ((index * 61) % 103) / 450,
});

const RHYTHMS = [
  { visit_count: 4, min_days_between_visits: 6, max_days_between_visits: 8 },
  { visit_count: 2, min_days_between_visits: 12, max_days_between_visits: 16 },
  { visit_count: 4, min_days_between_visits: 6, max_days_between_visits: 8 },
  { visit_count: 1, min_days_between_visits: 24, max_days_between_visits: 32 },
];

/** `months` of four weeks. `shop` gives the further fields of each, by its index. */
export function town({
  shops = 80,
  team = 2,
  months = 1,
  shop = () => ({}),
  employee = {},
  shift = {},
  options = {},
  extensions = {},
} = {}) {
  const locations = Array.from({ length: shops }, (_, index) => {
    const rhythm = RHYTHMS[index % RHYTHMS.length];
    const visit_count = rhythm.visit_count * months;
    return {
      id: `shop-${index}`,
      point: scatter(index),
      service_duration_s: 3000,
      ...rhythm,
      visit_count,
      ...shop(index),
    };
  });
  const employees = Array.from({ length: team }, (_, index) => ({
    id: `rep-${index}`,
    start_at: 'base',
    finish_at: 'base',
    working_days: [{ start_time: '08:30', max_finish_time: '17:30', ...shift }],
    ...employee,
  }));
  return {
    options: { date: '2027-03-01', time_zone: 1, planning_days: 28 * months, ...options },
    locations: [{ id: 'base', type: 'base', point: scatter(5000) }, ...locations],
    employees,
    extensions,
  };
}
