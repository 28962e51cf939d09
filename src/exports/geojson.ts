// RFC 7946: a line for each run, and a point for each visit, base and dropped visit.
import type { Point } from '../../solver/model/index.ts';
import type { DroppedLocation, Route } from '../../solver/report/index.ts';
import { stringifyExactly } from '../json.ts';
import { type ExportedPlan, placeOf } from './plan.ts';
import { AS_TEXT, type RouteRow, type RouteTable, routeRows, routeTable } from './route-table.ts';

interface Feature {
  type: 'Feature';
  geometry: { type: 'Point'; coordinates: number[] } | { type: 'LineString'; coordinates: number[][] };
  properties: Record<string, unknown>;
}

const position = ({ lon, lat }: Point): number[] => [lon, lat];

const pointFeature = (point: Point, properties: Feature['properties']): Feature => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: position(point) },
  properties,
});

export function* writeGeoJson(plan: ExportedPlan): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '';
  for (const feature of featuresOf(plan)) {
    yield separator + stringifyExactly(feature);
    separator = ',';
  }
  yield ']}';
}

function* featuresOf({ routes, dropped }: ExportedPlan): Generator<Feature> {
  for (const route of routes) yield* runLine(route);
  const table = routeTable(routes);
  for (const row of routeRows(routes)) yield* nodePoint(row, table);
  for (const visit of dropped) yield droppedPoint(visit);
}

function runLine({
  route,
  date,
  employee_id,
  run_number,
  metrics,
  load,
  week,
  starts_from,
  ends_away,
}: Route): Feature[] {
  const coordinates = [starts_from, ...route.map(placeOf)].flatMap((place) =>
    place ? [position(place.point)] : [],
  );
  if (coordinates.length < 2) return [];
  const { accomplished_visits, total_transit_distance_m, total_duration_s } = metrics;
  const totals = { accomplished_visits, total_transit_distance_m, total_duration_s };
  const properties = {
    type: 'route',
    date,
    employee_id,
    run_number,
    ...totals,
    load,
    week,
    starts_from: starts_from?.id,
    ends_away,
  };
  return [{ type: 'Feature', geometry: { type: 'LineString', coordinates }, properties }];
}

function nodePoint(row: RouteRow, { header, cells }: RouteTable): Feature[] {
  if (!row.place) return [];
  const entries = cells(row, AS_TEXT).map((cell, column) => [header[column], cell]);
  return [pointFeature(row.place.point, Object.fromEntries(entries))];
}

function droppedPoint({ id, point, visit, ...details }: DroppedLocation): Feature {
  return pointFeature(point, { type: 'dropped', location_id: id, visit_title: visit?.title, ...details });
}
