// The columns of each sheet: the request's own fields, and the everyday names that people give them.
import { requestSchema } from '../request/index.ts';
import { type Vocabulary, vocabularyOf } from './fields.ts';
import { type Shape, shapeAt, shapeOf, TEXT, TEXT_LIST } from './shape.ts';

const request = shapeOf(requestSchema);

/** Columns that tie the rows of two sheets together, and are no part of the request. */
export const TIES = { owners: 'owner_ids', rows: 'row_ids' };

function columnsOf(keys: string[], aliases: Record<string, string[]> = {}, more: Record<string, Shape> = {}) {
  return vocabularyOf(new Map([...shapeAt(request, ...keys).properties, ...Object.entries(more)]), aliases);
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
  time_window: ['opening hours', 'временное окно'],
};

const VISIT_COUNT = ['number of visits', 'количество посещений', 'количество визитов'];

/** The headings under which a list of another sheet's ids may stand. */
const listsOf = (plural: string, singular: string): string[] => [
  plural,
  `${plural} id`,
  `${plural} ids`,
  `${singular} id`,
  `${singular} ids`,
];

export const locationColumns = (hasVisitsSheet: boolean): Vocabulary =>
  hasVisitsSheet
    ? columnsOf(
        ['locations'],
        { ...LOCATION_ALIASES, visit_count: VISIT_COUNT, [TIES.rows]: listsOf('visits', 'visit') },
        { [TIES.rows]: TEXT_LIST },
      )
    : columnsOf(['locations'], { ...LOCATION_ALIASES, visit_count: [...VISIT_COUNT, 'visits'] });

export const visitColumns = (): Vocabulary =>
  columnsOf(
    ['locations', 'visits'],
    { id: ['visit id'], [TIES.owners]: [...listsOf('locations', 'location'), 'location'] },
    { id: TEXT, [TIES.owners]: TEXT_LIST },
  );

export const employeeColumns = (hasWorkingDaysSheet: boolean): Vocabulary =>
  hasWorkingDaysSheet
    ? columnsOf(
        ['employees'],
        { id: ['employee id'], [TIES.rows]: listsOf('working days', 'working day') },
        { [TIES.rows]: TEXT_LIST },
      )
    : columnsOf(['employees'], { id: ['employee id'] });

export const workingDayColumns = (): Vocabulary =>
  columnsOf(
    ['employees', 'working_days'],
    { day: ['days'], [TIES.owners]: [...listsOf('employees', 'employee'), 'employee'] },
    { [TIES.owners]: TEXT_LIST },
  );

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

const FLAG = shapeOf({ type: 'boolean' });
const NUMBER = shapeOf({ type: 'number' });
const NODE_TIMES = ['arrival_time', 'service_start_time', 'departure_time'].flatMap((time) => [
  time,
  `actual_${time}`,
]);
/** What the exported `routes` sheet holds for people to read; a new plan has no use for it. */
const REPORTED = [
  'sequence',
  'title',
  'address',
  'waiting_duration_s',
  'transit_duration_s',
  'transit_distance_m',
].concat(['early_s', 'late_s', 'violations', 'visit_title', 'ref', 'lat', 'lon']);

export function routeColumns(): Vocabulary {
  const alike = (names: string[], shape: Shape) => names.map((name): [string, Shape] => [name, shape]);
  return vocabularyOf(
    new Map([
      ['date', shapeAt(request, 'options', 'date')],
      ...alike(['employee_id', 'location_id', 'type', ...REPORTED], TEXT),
      ...alike(['day', 'run_number', 'visit_index', ...NODE_TIMES.map((time) => `${time}_s`)], NUMBER),
      ...alike(['fixed', 'fixed_day', 'fixed_employee', 'undroppable'], FLAG),
    ]),
    { location_id: ['id'], ...Object.fromEntries(NODE_TIMES.map((time) => [`${time}_s`, [time]])) },
  );
}
