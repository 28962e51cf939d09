// The columns of each sheet: the request's own fields, and the everyday names that people give them.

import { requestSchema } from '../request/index.ts';
import { type Vocabulary, vocabularyOf } from './fields.ts';
import { NAMED_ROUTE_HEADER, OPTIONAL_ROUTE_HEADER, ROUTE_HEADER } from './route-header.ts';
import { type Shape, shapeAt, shapeOf, TEXT, TEXT_LIST } from './shape.ts';

const request = shapeOf(requestSchema);

type Aliases = Record<string, string[]>;

/** Columns that tie the rows of two sheets together, and are no part of the request. */
export const TIES = { owners: 'tied_owners', rows: 'tied_rows' };

function columnsOf(keys: string[], aliases: Aliases = {}, more: Record<string, Shape> = {}): Vocabulary {
  const properties = new Map([...shapeAt(request, ...keys).properties, ...Object.entries(more)]);
  const { names, match } = vocabularyOf(properties, aliases);
  // A tie is known to people only by its aliases.
  const shown = (name: string) => (name.startsWith('tied_') ? (aliases[name]?.[0] ?? []) : name);
  return { names: names.flatMap(shown), match };
}

const LOCATION_ALIASES = {
  id: ['location id', 'customer id', 'client id', 'code', 'код', 'идентификатор'],
  point: ['coordinates', 'координаты'],
  'point.lat': ['lat', 'latitude', 'широта'],
  'point.lon': ['lon', 'lng', 'long', 'longitude', 'долгота'],
  title: ['name', 'название', 'наименование'],
  address: ['адрес'],
  phone: ['телефон'],
  comments: ['comment', 'комментарий'],
  description: ['описание'],
  time_window: ['временное окно'],
  ...Object.fromEntries(
    [...shapeAt(request, 'locations', 'extensions').properties.keys()].map((key) => [
      `extensions.${key}`,
      [key],
    ]),
  ),
};

const VISIT_COUNT = ['number of visits', 'количество посещений', 'количество визитов'];

const ownerTie = (owner: string): Aliases => ({
  [TIES.owners]: [`${owner}_id`, `${owner}_ids`, owner, `${owner}s`],
});

const rowTie = (row: string): Aliases => ({
  [TIES.rows]: [`${row}s`, `${row}s.id`, `${row}s_ids`, `${row}_id`, `${row}_ids`],
  [`${TIES.rows}.0`]: [`${row}s.0`, `${row}s.0.id`],
});

export function locationColumns(hasVisitsSheet: boolean): Vocabulary {
  if (!hasVisitsSheet)
    return columnsOf(['locations'], { ...LOCATION_ALIASES, visit_count: [...VISIT_COUNT, 'visits'] });
  const aliases = { ...LOCATION_ALIASES, visit_count: VISIT_COUNT, ...rowTie('visit') };
  return columnsOf(['locations'], aliases, { [TIES.rows]: TEXT_LIST });
}

export function visitColumns(): Vocabulary {
  const aliases = { id: ['visit id'], ...ownerTie('location') };
  return columnsOf(['locations', 'visits'], aliases, { id: TEXT, [TIES.owners]: TEXT_LIST });
}

export function employeeColumns(hasWorkingDaysSheet: boolean): Vocabulary {
  const aliases = {
    id: ['employee id'],
    'extensions.reloads': ['reloads'],
    'extensions.max_week_s': ['max_week_s'],
    'extensions.nights_away.most_in_a_row': ['nights_away.most_in_a_row'],
    'extensions.nights_away.cost': ['nights_away.cost'],
  };
  if (!hasWorkingDaysSheet) return columnsOf(['employees'], aliases);
  return columnsOf(['employees'], { ...aliases, ...rowTie('working_day') }, { [TIES.rows]: TEXT_LIST });
}

export function workingDayColumns(): Vocabulary {
  const aliases = { day: ['days'], ...ownerTie('employee') };
  return columnsOf(['employees', 'working_days'], aliases, { [TIES.owners]: TEXT_LIST });
}

export const breakColumns = (): Vocabulary =>
  columnsOf(['extensions', 'breaks'], { employees: ['employee id'] });

export const zoneColumns = (): Vocabulary => columnsOf(['zones']);

export const droppedColumns = (): Vocabulary =>
  columnsOf(['initial_dropped_locations'], { id: ['location id'] }, { lat: TEXT, lon: TEXT });

/** Options and extensions share a sheet, with or without their prefix. */
export function optionColumns(): Vocabulary {
  const sections = new Map(['options', 'extensions'].map((key) => [key, shapeAt(request, key)]));
  const { names } = vocabularyOf(sections);
  const shortNames = names
    .filter((name) => name.includes('.'))
    .map((name) => [name, name.replace(/^\w+\./, '')]);
  const vocabulary = vocabularyOf(
    sections,
    Object.fromEntries(shortNames.map(([name, short]) => [name, [short]])),
  );
  return {
    names: shortNames.map(([, short]) => short),
    match: (heading) => (sections.has(heading.toLowerCase()) ? undefined : vocabulary.match(heading)),
  };
}

const NODE_TIMES = ['arrival_time', 'service_start_time', 'departure_time'].flatMap((time) => [
  time,
  `actual_${time}`,
]);

/** All the columns of the exported `routes` sheet, though a new plan has no use for some, and those that pin. */
export function routeColumns(): Vocabulary {
  const alike = (names: readonly string[], type: string) =>
    names.map((name): [string, Shape] => [name, shapeOf({ type })]);
  const properties = new Map([
    ...alike([...ROUTE_HEADER, ...OPTIONAL_ROUTE_HEADER], 'string'),
    ...NAMED_ROUTE_HEADER.map((name): [string, Shape] => [name, { ...TEXT, entry: TEXT }]),
    ['date', shapeAt(request, 'options', 'date')],
    ...alike(['day', 'run_number', 'visit_index', ...NODE_TIMES.map((time) => `${time}_s`)], 'number'),
    ...alike(['fixed', 'fixed_day', 'fixed_employee', 'undroppable', 'ends_away'], 'boolean'),
  ]);
  const times = NODE_TIMES.map((time) => [`${time}_s`, [time]]);
  return vocabularyOf(properties, { location_id: ['id'], ...Object.fromEntries(times) });
}
