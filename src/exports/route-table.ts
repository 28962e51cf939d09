// The plan as a table with a row for each node. The workbook, the CSV file and the map's points all show it,
// and a workbook takes it back as its `initial_routes` sheet.
import type { Route, RouteNode } from '../../solver/report/index.ts';
import { NAMED_ROUTE_HEADER, OPTIONAL_ROUTE_HEADER, ROUTE_HEADER } from '../sheets/route-header.ts';
import { clockText, interruptionsOf } from './clock.ts';
import { kindOf, type Place, placeOf } from './plan.ts';

export interface RouteRow {
  route: Route;
  node: RouteNode;
  place?: Place;
  /** From 1 in each run. */
  sequence: number;
}

export type Scalar = string | number | bigint | undefined;

/** How each format writes a day and a time of day. */
export interface Notation<Cell> {
  date(date: string): Cell;
  time(seconds: number): Cell;
}

const failedBy = (node: RouteNode, how: 'EARLY' | 'LATE'): Scalar =>
  node.failed_time_window?.how === how ? Math.ceil(node.failed_time_window.duration_s) : undefined;

type Column = <Cell>(row: RouteRow, notation: Notation<Cell>) => Cell | Scalar;

const COLUMNS: Record<(typeof ROUTE_HEADER)[number], Column> = {
  date: ({ route }, { date }) => date(route.date),
  employee_id: ({ route }) => route.employee_id,
  run_number: ({ route }) => route.run_number,
  sequence: ({ sequence }) => sequence,
  type: ({ node }) => kindOf(node),
  location_id: ({ place }) => place?.id,
  title: ({ place }) => place?.title,
  address: ({ place }) => place?.address,
  arrival_time: ({ node }, { time }) => time(node.arrival_time_s),
  service_start_time: ({ node }, { time }) => time(node.service_start_time_s),
  departure_time: ({ node }, { time }) => time(node.departure_time_s),
  waiting_duration_s: ({ node }) => Math.round(node.waiting_duration_s),
  transit_duration_s: ({ node }) => Math.round(node.transit_duration_s),
  transit_distance_m: ({ node }) => Math.round(node.transit_distance_m),
  early_s: ({ node }) => failedBy(node, 'EARLY'),
  late_s: ({ node }) => failedBy(node, 'LATE'),
  violations: ({ node }) => node.violations?.join(', '),
  visit_index: ({ place }) => place?.visit_index,
  visit_title: ({ place }) => place?.visit?.title,
  ref: ({ place }) => place?.ref,
  lat: ({ place }) => place?.point.lat,
  lon: ({ place }) => place?.point.lon,
};

/** Where the leg to the row's node begins, if that is after a night away. */
export const nightBefore = ({ route, sequence }: RouteRow): Route['starts_from'] =>
  sequence === 1 ? route.starts_from : undefined;

export const precedesNight = ({ route, sequence }: RouteRow): boolean =>
  route.ends_away === true && sequence === route.route.length;

const rounded = (seconds: number | undefined): Scalar => seconds && Math.round(seconds);

/** What concerns a whole run stands in its first row. */
const OPTIONAL_COLUMNS: Record<(typeof OPTIONAL_ROUTE_HEADER)[number], Column> = {
  open_time: ({ node: { open_span } }, { time }) => open_span && time(open_span.open_time_s),
  close_time: ({ node: { open_span } }, { time }) => open_span && time(open_span.close_time_s),
  breaks: ({ node }) => interruptionsOf(node),
  parking_duration_s: ({ node }) => rounded(node.parking_duration_s),
  week_duration_s: ({ route, sequence }) => (sequence === 1 ? rounded(route.week?.duration_s) : undefined),
  max_week_s: ({ route, sequence }) => (sequence === 1 ? route.week?.max_duration_s : undefined),
  starts_from: (row) => nightBefore(row)?.id,
  ends_away: (row) => (precedesNight(row) ? 'true' : undefined),
};

const NAMED_COLUMNS: Record<(typeof NAMED_ROUTE_HEADER)[number], (row: RouteRow) => Route['load']> = {
  load: ({ node }) => node.load,
  run_load: ({ route, sequence }) => (sequence === 1 ? route.load : undefined),
};

export const AS_TEXT: Notation<string> = { date: (date) => date, time: clockText };

export function* routeRows(routes: Route[]): Generator<RouteRow> {
  for (const route of routes) {
    for (const [index, node] of route.route.entries())
      yield { route, node, place: placeOf(node), sequence: index + 1 };
  }
}

export interface RouteTable {
  header: string[];
  cells<Cell>(row: RouteRow, notation: Notation<Cell>): (Cell | Scalar)[];
}

export function routeTable(routes: Route[]): RouteTable {
  const loadNames = [...new Set(routes.flatMap(({ load = {} }) => Object.keys(load)))].sort();
  const columns: [string, Column][] = [
    ...ROUTE_HEADER.map((name): [string, Column] => [name, COLUMNS[name]]),
    ...OPTIONAL_ROUTE_HEADER.map((name): [string, Column] => [name, OPTIONAL_COLUMNS[name]]).filter(
      ([, column]) => hasValue(routes, column),
    ),
    ...NAMED_ROUTE_HEADER.flatMap((prefix) =>
      loadNames.map((name): [string, Column] => [
        `${prefix}.${name}`,
        (row) => Object.entries(NAMED_COLUMNS[prefix](row) ?? {}).find(([key]) => key === name)?.[1],
      ]),
    ),
  ];
  return {
    header: columns.map(([name]) => name),
    cells: (row, notation) => columns.map(([, column]) => column(row, notation)),
  };
}

function hasValue(routes: Route[], column: Column): boolean {
  for (const row of routeRows(routes)) if (column(row, AS_TEXT) !== undefined) return true;
  return false;
}
