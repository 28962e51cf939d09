// Invented lists, and what each means. The meanings are model-labelled, and the reader has been fitted to them.
import { expect, it } from 'vitest';
import meanings from './meanings.json' with { type: 'json' };
import { check, fileIn } from './support.ts';

/** Five visits a week are one on each working day, and a month has 28 to 31 days. */
const isSameRhythm = (found, meant) =>
  meant === 'month'
    ? found >= 28 && found <= 31
    : Math.abs(Math.max(found, 1.4) - Math.max(meant, 1.4)) < 0.01;

const WEEK = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];

function factsOf(location, meant, importances) {
  const { extensions = {}, point, allowed_days: allowed, denied_days: denied } = location;
  const has = (days, day) => days?.some((name) => String(name).startsWith(day));
  const facts = {
    ...location,
    id: String(location.id),
    point: point && [point.lat, point.lon],
    every: isSameRhythm(extensions.every_days, meant.every) ? meant.every : extensions.every_days,
    minutes: location.service_duration_s / 60,
    hours: extensions.opening_hours,
    days:
      (allowed ?? denied) && WEEK.filter((day) => (has(allowed, day) ?? true) && !has(denied, day)).join(' '),
    employees: extensions.employees,
    rank: extensions.importance && importances.indexOf(extensions.importance) + 1,
    lastVisit: location.last_visit_date,
  };
  return Object.fromEntries(Object.keys(meant).map((key) => [key, facts[key] ?? null]));
}

it.each(Object.entries(meanings))(
  'reads %s as it is meant, or asks',
  async (file, { customers, asked = {} }) => {
    const bytes = fileIn('files', file);
    const first = await check(bytes);
    expect(first.table.columns.filter(({ question }) => question).map(({ key }) => key)).toEqual(
      Object.keys(asked),
    );

    // Points stand in for a geocoder's, in a list that has only addresses.
    const placed = customers[0].point
      ? bytes
      : String(bytes).replace(
          /.+/g,
          (line, at) => line + (at === 0 ? ',lat,lon' : /\d{4}/.test(line) ? ',51.45,-2.59' : ',,'),
        );
    const { request, errors } = await check(placed, {
      columns: JSON.stringify(asked),
    });
    expect(errors).toBeUndefined();
    const importances = [...new Set(request.locations.map(({ extensions }) => extensions?.importance))].sort(
      (a, b) => b - a,
    );
    expect(
      request.locations.map((location, index) => factsOf(location, customers[index], importances)),
    ).toEqual(customers);
  },
);
