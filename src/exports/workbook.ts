import { groupBy } from '../../solver/model/index.ts';
import type { MetricName, Route } from '../../solver/report/index.ts';
import { type Language, MESSAGES } from '../messages/index.ts';
import { addDays } from '../request/dates.ts';
import {
  dateCell,
  type OutputCell,
  type OutputSheet,
  timeCell,
  writeWorkbook,
} from '../sheets/xlsx/write.ts';
import { addressSheets } from './address-sheet.ts';
import { clockText } from './clock.ts';
import type { ExportedPlan } from './plan.ts';
import { routeSheetTabs } from './route-sheet/tabs.ts';
import { routeRows, routeTable } from './route-table.ts';

/** A column of the totals: a metric of the runs, summed and divided by `per`. */
const TOTALS: { name: string; metric: MetricName; per: number }[] = [
  { name: 'visits', metric: 'accomplished_visits', per: 1 },
  { name: 'hours', metric: 'total_duration_s', per: 3600 },
  { name: 'service_hours', metric: 'total_service_duration_s', per: 3600 },
  { name: 'travel_hours', metric: 'total_transit_duration_s', per: 3600 },
  { name: 'waiting_hours', metric: 'total_waiting_duration_s', per: 3600 },
  { name: 'distance_km', metric: 'total_transit_distance_m', per: 1000 },
  { name: 'cost', metric: 'total_cost', per: 1 },
  { name: 'penalty', metric: 'total_penalty', per: 1 },
];

const amountCell = (value: number): OutputCell =>
  Number.isInteger(value) ? value : { value, format: 'amount' };

export function writePlanWorkbook(plan: ExportedPlan, language: Language): Uint8Array[] {
  return writeWorkbook([
    routesSheet(plan),
    calendarSheet(plan),
    ...(plan.totals ? [droppedSheet(plan), totalsSheet(plan.totals)] : []),
    employeesSheet(plan.routes),
    ...addressSheets(plan),
    ...routeSheetTabs(plan, MESSAGES[language]),
  ]);
}

function routesSheet({ routes }: ExportedPlan): OutputSheet {
  const notation = { date: dateCell, time: timeCell };
  const { header, cells } = routeTable(routes);
  return {
    name: 'routes',
    header,
    *rows() {
      for (const row of routeRows(routes)) yield cells(row, notation);
    },
    frozenColumns: 2,
  };
}

/** A row for each location and a column for each day. A cell says who comes, and when. */
function calendarSheet({ outline, routes, dropped }: ExportedPlan): OutputSheet {
  const visits = groupBy(routeRows(routes), ({ place }) => place?.type === 'check-in' && String(place.id));
  const drops = groupBy(dropped, ({ id }) => String(id));
  const days = Array.from({ length: outline.dayCount }, (_, day) => addDays(outline.date, day));
  return {
    name: 'calendar',
    header: ['location_id', 'title', 'visits', 'dropped', ...days.map((day) => dateCell(day, 'weekday'))],
    *rows() {
      for (const id of outline.locationIds) {
        const [made, missed] = [visits.get(id) ?? [], drops.get(id) ?? []];
        const location = made.at(0)?.place ?? missed.at(0);
        if (!location) continue;
        const cells: OutputCell[] = [];
        for (const { route, node } of made) {
          cells[route.day] = `${route.employee_id} ${clockText(node.service_start_time_s).slice(0, -3)}`;
        }
        yield [location.id, location.title, made.length, missed.length, ...cells];
      }
    },
    frozenColumns: 2,
  };
}

function droppedSheet({ dropped }: ExportedPlan): OutputSheet {
  return {
    name: 'dropped',
    header: ['location_id', 'title', 'address', 'visit_index', 'drop_code', 'drop_reason', 'lat', 'lon'],
    *rows() {
      for (const { id, title, address, visit_index, drop_code, drop_reason, point } of dropped) {
        yield [id, title, address, visit_index, drop_code, drop_reason, point.lat, point.lon];
      }
    },
  };
}

function totalsSheet({
  solver_status,
  cost_breakdown,
  metrics,
}: NonNullable<ExportedPlan['totals']>): OutputSheet {
  return {
    name: 'totals',
    header: ['name', 'value'],
    rows: () => [
      ['solver_status', solver_status],
      ...cost_breakdown.map(({ name, value }) => [`cost_breakdown.${name}`, amountCell(value)]),
      ...Object.entries(metrics).map(([name, value]) => [name, amountCell(value)]),
    ],
  };
}

function employeesSheet(routes: Route[]): OutputSheet {
  return {
    name: 'employee_totals',
    header: ['employee_id', 'days', ...TOTALS.map(({ name }) => name)],
    rows: () =>
      [...groupBy(routes, (route) => route.employee_id)].map(([id, runs]) => [
        id,
        new Set(runs.map((run) => run.day)).size,
        ...TOTALS.map(({ metric, per }) =>
          amountCell(runs.reduce((sum, run) => sum + run.metrics[metric], 0) / per),
        ),
      ]),
  };
}
