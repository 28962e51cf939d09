// Which of a workbook's tabs hold which part of the task.
import { nearestKey } from '../request/index.ts';
import { SHEET_NAMES, type SheetName, type Sheets } from './assemble/request.ts';
import { keyOf } from './fields.ts';
import type { Sheet } from './grid.ts';
import { findHeader, namesField } from './header.ts';
import { messages } from './messages.ts';
import { type Findings, SheetError } from './notes.ts';
import { locationColumns } from './vocabularies.ts';
import type { Tab } from './xlsx/read.ts';

/** The exported sheets that a new task can start from, once they are renamed. */
const RENAMED = new Map<string, SheetName>([
  ['routes', 'initial_routes'],
  ['dropped', 'initial_dropped_locations'],
]);

export async function chooseSheets(tabs: Tab[], findings: Findings): Promise<Sheets> {
  const sheets: Sheets = {};
  const others: Tab[] = [];
  for (const tab of tabs) {
    const name = SHEET_NAMES.find((name) => keyOf(name) === keyOf(tab.name));
    if (!name) others.push(tab);
    else if (sheets[name]) findings.fault(messages.repeatedSheet(), { sheet: tab.name });
    else sheets[name] = await tab.read();
  }
  for (const tab of others) {
    // A plain list of customers is seldom on a sheet named `locations`.
    const candidate = sheets.locations ? undefined : await tab.read();
    if (candidate && holdsLocations(candidate)) sheets.locations = candidate;
    else {
      const nearest = RENAMED.get(tab.name) ?? nearestKey(tab.name, SHEET_NAMES);
      findings.warn(messages.unknownSheet(nearest), { sheet: tab.name });
    }
  }
  return withLocations(sheets);
}

export function withLocations(sheets: Sheets): Sheets {
  if (sheets.locations && holdsLocations(sheets.locations)) return sheets;
  throw new SheetError('invalid', [
    { wording: messages.noLocations(), place: { sheet: sheets.locations?.name } },
  ]);
}

function holdsLocations({ rows }: Sheet): boolean {
  const header = findHeader(rows, locationColumns(false));
  return namesField(header, 'point') || (namesField(header, 'point.lat') && namesField(header, 'point.lon'));
}
