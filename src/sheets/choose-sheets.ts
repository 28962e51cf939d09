// Which of a workbook's tabs hold which part of the task.

import { TEXTS } from '../messages/index.ts';
import { SHEET_NAMES, type Sheets } from './assemble/request.ts';
import { keyOf } from './fields.ts';
import type { Sheet } from './grid.ts';
import { findHeader, namesField } from './header.ts';
import { type Findings, SheetError } from './notes.ts';
import { rowsToRead, withinRowLimit } from './row-limit.ts';
import { locationColumns } from './vocabularies.ts';
import type { Tab } from './xlsx/read.ts';

export async function chooseSheets(tabs: Tab[], findings: Findings): Promise<Sheets> {
  const sheets: Sheets = {};
  const others: Tab[] = [];
  for (const tab of tabs) {
    const name = SHEET_NAMES.find((name) => keyOf(name) === keyOf(tab.name));
    if (!name) others.push(tab);
    else if (sheets[name]) findings.fault(TEXTS.sheets.repeatedSheet, { sheet: tab.name });
    else sheets[name] = withinRowLimit(name, await tab.read(rowsToRead(name)));
  }
  for (const tab of others) {
    // A plain list of customers is seldom on a sheet named `locations`.
    const candidate = sheets.locations ? undefined : await tab.read(rowsToRead('locations'));
    if (candidate && holdsLocations(candidate)) sheets.locations = withinRowLimit('locations', candidate);
    else findings.warn(TEXTS.sheets.unknownSheet(SHEET_NAMES), { sheet: tab.name });
  }
  return withLocations(sheets);
}

export function withLocations(sheets: Sheets): Sheets {
  if (sheets.locations && holdsLocations(sheets.locations)) return sheets;
  throw new SheetError('invalid', [
    { wording: TEXTS.sheets.noLocations, place: { sheet: sheets.locations?.name } },
  ]);
}

function holdsLocations({ rows }: Sheet): boolean {
  const header = findHeader(rows, locationColumns(false));
  return namesField(header, 'point') || (namesField(header, 'point.lat') && namesField(header, 'point.lon'));
}
