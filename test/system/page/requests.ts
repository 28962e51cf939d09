const shop = (number, fields) => ({
  id: `shop-${number}`,
  title: `Shop ${number}`,
  point: { lat: 52.5 + number / 200, lon: 13.4 + (number % 3) / 100 },
  service_duration_s: 7200,
  ...fields,
});

/**
 * A week whose plan is forced: rep-1 makes three visits on Monday and one on Thursday, rep-2 one on Tuesday,
 * and nobody can visit Shop 5.
 */
export const forcedWeek = () => ({
  options: { date: '2027-03-01', time_zone: 'Europe/Berlin', planning_days: 7 },
  employees: ['north', 'south'].map((tag, index) => ({
    id: `rep-${index + 1}`,
    tags: [tag],
    start_at: 'office',
    finish_at: 'office',
    working_days: [{ start_time: '09:00', max_finish_time: '18:00', hard_window: true }],
  })),
  locations: [
    { id: 'office', title: 'Office', type: 'base', point: { lat: 52.5, lon: 13.4 } },
    shop(1, { required_tags: ['north'], mandatory_days: ['Monday', 'Thursday'] }),
    shop(2, { required_tags: ['north'], allowed_days: ['Monday'] }),
    shop(3, { required_tags: ['north'], allowed_days: ['Monday'] }),
    shop(4, { required_tags: ['south'], allowed_days: ['Tuesday'] }),
    shop(5, { required_tags: ['forklift'] }),
  ],
  extensions: { iterations: 200 },
});

export const fetchJson = async ({ api }, path) => (await fetch(`${api}/${path}`)).json();

/** Submits a request, and gives the page's address for its task. */
export async function submit({ api }, request) {
  const response = await fetch(`${api}/tasks`, { method: 'POST', body: JSON.stringify(request) });
  const body = await response.json();
  if (!response.ok) throw new Error(JSON.stringify(body));
  return `/#task=${body.id}`;
}

/**
 * A roomy week. Only rep-1 has the skill for Shop 1. The starting plan is
 * held firmly: rep-1 visits Shops 1 and 2 on Monday and Shop 3 on Wednesday, rep-2 Shop 4 on Tuesday.
 */
export function openWeek() {
  const { options, employees, locations } = forcedWeek();
  const route = (employee_id, day, ...numbers) => ({
    employee_id,
    day,
    route: numbers.map((number) => ({ node: { value: { id: `shop-${number}` } } })),
  });
  return {
    options,
    employees,
    locations: [locations[0], shop(1, { required_tags: ['north'] }), shop(2), shop(3), shop(4)],
    initial_routes: [route('rep-1', 0, 1, 2), route('rep-1', 2, 3), route('rep-2', 1, 4)],
    extensions: { iterations: 200, stability: { day: 50_000, employee: 50_000 } },
  };
}
