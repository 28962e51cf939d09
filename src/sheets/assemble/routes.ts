// The `initial_routes` sheet has a row for each node, as the exported `routes` sheet does.

import { groupBy } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { daysBetween, isDate } from '../../request/dates.ts';
import { FORMATS } from '../../request/formats.ts';
import type { Row, Values } from '../row.ts';
import type { Table } from '../table.ts';
import type { Draft } from './draft.ts';

const VISIT_FIELDS = /^(?:visit_index|fixed_day|fixed_employee|undroppable)$/;
/** Any row of the run may set these. */
const RUN_FLAGS = /^(?:fixed|ends_away)$/;
const TIME_FIELDS = /_time_s$/;

const pick = (values: Values, names: RegExp): Values =>
  Object.fromEntries(Object.entries(values).filter(([name]) => names.test(name)));

export function addRoutes(table: Table, draft: Draft): void {
  const firstDay = cleanDate(draft.request.options.date);
  // Without a period the rows have no days, and the request's own checks say what is missing.
  if (!firstDay) return;
  // A date wins over a day number, so that the plan still fits once the period has moved on.
  const dayOf = ({ values: { date, day } }: Row): number =>
    date === undefined ? Number(day) : daysBetween(firstDay, cleanDate(date));
  const isOutside = (row: Row): boolean =>
    dayOf(row) < 0 || dayOf(row) >= Number(draft.request.options.planning_days);

  for (const row of table.rows) {
    if (Number.isNaN(dayOf(row))) draft.findings.fault(TEXTS.sheets.routeWithoutDay, row.place('date'));
  }
  const outside = table.rows.filter(isOutside);
  if (outside.length > 0)
    draft.findings.warn(TEXTS.sheets.outsidePeriod(outside.length), outside[0].place('date'));

  const runs = groupBy(
    table.rows.filter((row) => !isOutside(row)),
    (row) => JSON.stringify([dayOf(row), row.values.employee_id, row.values.run_number ?? 1]),
  );
  draft.origins.add('initial_routes', table.place);
  draft.request.initial_routes = [...runs.values()].map((rows, index) => ({
    day: dayOf(rows[0]),
    ...readRun(rows, `initial_routes[${index}]`, draft),
  }));
}

/** Empty for what is not a date. */
function cleanDate(date: unknown): string {
  const text = FORMATS.date.tidy(String(date));
  return isDate(text) ? text : '';
}

function readRun(rows: Row[], path: string, { origins }: Draft): Values {
  origins.add(path, rows[0]);
  const route = rows.map((row, index) => {
    const columnOf = (rest: string): string =>
      rest.replace(/^node(\.value)?\.?/, '').replace(/^id$/, 'location_id');
    origins.add(`${path}.route[${index}]`, { place: (rest) => row.place(columnOf(rest)) });
    return { node: readNode(row.values), ...pick(row.values, TIME_FIELDS) };
  });
  const flags = rows.flatMap(({ values }) =>
    Object.entries(pick(values, RUN_FLAGS)).filter(([, flag]) => flag),
  );
  return {
    ...pick(rows[0].values, /^(?:employee_id|run_number)$/),
    ...Object.fromEntries(flags.toReversed()),
    route,
  };
}

function readNode(values: Values): Values {
  const type = String(values.type).toLowerCase();
  if (type === 'break') return { type, value: {} };
  if (type === 'pause') return { type: 'break', value: { pause: true } };
  return { type: 'location', value: { id: values.location_id, ...pick(values, VISIT_FIELDS) } };
}
