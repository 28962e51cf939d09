import { fileIn } from '../../sheets/lists/support.ts';
import { dropFile } from './browser.ts';
import { fetchJson } from './requests.ts';

/** So that the page offers the four weeks from Monday, 1 March 2027. */
export const BEFORE_MARCH = { now: '2027-02-24T20:00:00Z' };

export const keptList = (name) => fileIn('kinds', name);

export const csv = (...rows) => `${rows.join('\n')}\n`;

export const SHOPS = [
  'Code,Customer,Lat,Lon,Frequency,Minutes,Rep',
  'A-1,Alder Shop,52.52,13.40,weekly,30,North',
  'A-2,Birch Kiosk,52.53,13.41,fortnightly,45,North',
  'A-3,Cedar Store,52.50,13.38,weekly,20,South',
];

/** Waits until the page has checked what it shows. */
export const checked = (page) => page.locator('.draft[aria-busy="false"]').waitFor();

export async function dropList(page, name, content) {
  await dropFile(page, name, content);
  await page.getByRole('heading', { name }).waitFor();
  await checked(page);
}

export async function openWith(site, content, options = {}) {
  const page = await site.open('/', { ...BEFORE_MARCH, ...options });
  await dropList(page, 'list.csv', content);
  return page;
}

export const requestOf = (server, id) => fetchJson(server, `tasks/${id}/request?format=json`);

/** Each visit of a task's plan, as `[location, employee, date]`. */
export async function visitsOf(server, id) {
  const [{ options }, { result }] = [
    await requestOf(server, id),
    await fetchJson(server, `tasks/${id}/result`),
  ];
  const dateOf = (day) => new Date(Date.parse(options.date) + day * 86_400_000).toISOString().slice(0, 10);
  return result.routes.flatMap(({ employee_id, day, route }) =>
    route
      .filter(({ node }) => 'visit_index' in node.value)
      .map(({ node }) => [node.value.id, employee_id, dateOf(day)]),
  );
}
