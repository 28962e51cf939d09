// From sheets to the value that the same task would be as JSON.

import { TEXTS } from '../../messages/index.ts';
import type { Vocabulary } from '../fields.ts';
import type { Sheet } from '../grid.ts';
import type { TableSettings } from '../settings.ts';
import { readTable, type Table } from '../table.ts';
import * as columns from '../vocabularies.ts';
import { type Draft, listOf, settleIds } from './draft.ts';
import { addPeriod, addTeam, teamIds } from './from-settings.ts';
import { addOptions } from './options.ts';
import { addRoutes } from './routes.ts';
import { tieRows } from './ties.ts';

export const SHEET_NAMES = [
  'locations',
  'visits',
  'employees',
  'working_days',
  'options',
  'extensions',
  'breaks',
  'zones',
  'initial_routes',
  'initial_dropped_locations',
] as const;

export type SheetName = (typeof SHEET_NAMES)[number];
export type Sheets = Partial<Record<SheetName, Sheet>>;

type ReadSheet = (name: SheetName, vocabulary: () => Vocabulary) => Table;

const VISITS = { owners: 'locations', rows: 'visits', ownerColumn: 'location_id', isSharedByDefault: false };
const SHIFTS = {
  owners: 'employees',
  rows: 'working_days',
  ownerColumn: 'employee_id',
  isSharedByDefault: true,
};

/** What a customer list gives in place of a sheet of locations. */
export interface Listed {
  locations?: Table;
  /** The ids of the team, where no sheet has it. */
  team?: string[];
}

export function assembleRequest(
  sheets: Sheets,
  settings: TableSettings,
  draft: Draft,
  listed: Listed = {},
): void {
  const { request, findings } = draft;
  const read: ReadSheet = (name, vocabulary) =>
    readTable(sheets[name] ?? { name, rows: [] }, vocabulary(), draft);

  if (sheets.options) draft.origins.add('options', { sheet: sheets.options.name });
  for (const sheet of [sheets.options, sheets.extensions]) if (sheet) addOptions(sheet, draft);
  addPeriod(settings, sheets.options !== undefined, draft);

  const locations =
    listed.locations ?? read('locations', () => columns.locationColumns(sheets.visits !== undefined));
  if (locations.rows.length === 0) findings.fault(TEXTS.sheets.noRows, locations.place);
  if (!locations.has('id')) for (const row of locations.rows) row.values.id = row.place().row;
  if (sheets.visits) tieRows(VISITS, locations, read('visits', columns.visitColumns), draft);
  const places = listOf('locations', locations, draft);
  settleIds(places);
  request.locations = places;

  const employees = read('employees', () => columns.employeeColumns(sheets.working_days !== undefined));
  if (sheets.working_days) tieRows(SHIFTS, employees, read('working_days', columns.workingDayColumns), draft);
  if (employees.rows.length === 0) addTeam(listed.team ?? teamIds(settings), settings, places, draft);
  else {
    const team = listOf('employees', employees, draft);
    settleIds(team);
    request.employees = team;
    for (const setting of ['employees', 'working_hours'] as const) {
      if (settings[setting]) findings.warn(TEXTS.sheets.unusedSetting, { setting });
    }
  }

  if (sheets.breaks) addBreaks(read('breaks', columns.breakColumns), draft);
  if (sheets.zones) request.zones = listOf('zones', read('zones', columns.zoneColumns), draft);
  if (sheets.initial_routes) addRoutes(read('initial_routes', columns.routeColumns), draft);
  if (sheets.initial_dropped_locations) {
    const dropped = read('initial_dropped_locations', columns.droppedColumns);
    for (const row of dropped.rows) for (const coordinate of ['lat', 'lon']) row.take(coordinate);
    request.initial_dropped_locations = listOf('initial_dropped_locations', dropped, draft);
  }
}

function addBreaks(table: Table, draft: Draft): void {
  if (table.rows.length === 0) return;
  const extensions = draft.request.extensions ?? {};
  if (Object.hasOwn(extensions, 'breaks'))
    draft.findings.fault(TEXTS.sheets.tiedTwice('options'), table.place);
  draft.request.extensions = { ...extensions, breaks: listOf('extensions.breaks', table, draft) };
}
