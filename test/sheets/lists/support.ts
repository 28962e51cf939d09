import { readFileSync } from 'node:fs';
import { readUpload } from '../../../src/sheets/index.ts';

export const MONTH = { date: '2027-03-01', planning_days: '28', time_zone: '1' };

export const fileIn = (folder, name) => readFileSync(new URL(`${folder}/${name}`, import.meta.url));

/** The check of a list, with the accepted task or the faults. */
export async function check(content, table = {}, language = 'en') {
  const seen = {};
  const onTable = (found) => Object.assign(seen, { table: found });
  const outcome = await readUpload(Buffer.from(content), {
    language,
    table: { ...MONTH, ...table },
    onTable,
  }).catch((error) => {
    if (!error.details) throw error;
    return { errors: error.details, message: error.message };
  });
  return { ...seen, ...outcome };
}

export const meaningsOf = ({ table }) =>
  Object.fromEntries(table.columns.map(({ key, meaning }) => [key, meaning]));

/** A list of customers at different points, with these columns beside. */
export function listWith(columns) {
  const quoted = (values) => values.map((value) => `"${String(value).replaceAll('"', '""')}"`).join(',');
  const lists = Object.values(columns).map((values) => [values].flat());
  const rows = lists[0].map((_, row) => [
    52.5 + row / 1000,
    13.4,
    ...lists.map((values) => values[row] ?? ''),
  ]);
  return [['lat', 'lon', ...Object.keys(columns)], ...rows].map(quoted).join('\n');
}

export async function locationsWith(columns, table) {
  const { request, errors } = await check(listWith(columns), table);
  if (errors) throw new Error(errors[0].message);
  return request.locations;
}
