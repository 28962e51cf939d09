// Which of a workbook's tabs hold which part of the task.

import { TEXTS } from '../messages/index.ts';
import { SHEET_NAMES, type Sheets } from './assemble/request.ts';
import { readJson, splitItems } from './cells/lists.ts';
import { keyOf } from './fields.ts';
import type { Sheet } from './grid.ts';
import { findListHeader, type ListHeader } from './lists/headers.ts';
import type { Findings } from './notes.ts';
import { rowsToRead, withinRowLimit } from './row-limit.ts';
import type { Tab } from './xlsx/read.ts';

export interface ChosenSheets {
  /** Those that have the names of the request's parts. */
  named: Sheets;
  /** Those that hold locations. */
  lists: Sheet[];
}

export async function chooseSheets(
  tabs: Tab[],
  setting: string | undefined,
  findings: Findings,
): Promise<ChosenSheets> {
  const wanted = setting ? tabsNamedIn(setting, tabs, findings) : undefined;
  const named: Sheets = {};
  const others: Tab[] = [];
  for (const tab of tabs) {
    const name = SHEET_NAMES.find((name) => keyOf(name) === keyOf(tab.name));
    if (!name || wanted?.includes(tab) || (wanted && name === 'locations')) others.push(tab);
    else if (named[name]) findings.fault(TEXTS.sheets.repeatedSheet, { sheet: tab.name });
    else named[name] = withinRowLimit(name, await tab.read(rowsToRead(name)));
  }

  const read = (tab: Tab) => tab.read(rowsToRead('locations'));
  const candidates: Sheet[] = [];
  for (const tab of named.locations ? [] : (wanted ?? others.filter(({ isHidden }) => !isHidden))) {
    candidates.push(await read(tab));
  }
  const lists = named.locations ? [named.locations] : wanted ? candidates : likeliestLists(candidates);
  for (const { name, isHidden } of wanted ? [] : others) {
    const isEmpty = candidates.some((sheet) => sheet.name === name && sheet.rows.length === 0);
    if (isEmpty || lists.some((sheet) => sheet.name === name)) continue;
    findings.warn(isHidden ? TEXTS.lists.hiddenSheet : TEXTS.sheets.unknownSheet(SHEET_NAMES), {
      sheet: name,
    });
  }
  return { named, lists: lists.map((sheet) => withinRowLimit('locations', sheet)) };
}

function tabsNamedIn(setting: string, tabs: Tab[], findings: Findings): Tab[] {
  const listed = readJson(setting);
  const whole = tabs.some(({ name }) => name === setting) ? [setting] : splitItems(setting);
  const names = (Array.isArray(listed) ? listed.map(String) : whole).map((name) => name.toLowerCase());
  const known = tabs.map(({ name }) => name);
  for (const name of names.filter((name) => !known.some((each) => each.toLowerCase() === name))) {
    findings.fault(TEXTS.sheets.badSetting(name, known.join(', ')), { setting: 'sheets' });
  }
  findings.throwIfFaulty();
  return tabs.filter(({ name }) => names.includes(name.toLowerCase()));
}

/** The share of its headings that a tab has in common with another tab of the same list. */
const SHARED_HEADINGS = 0.6;

/** The tab that looks most like a list of customers, and those with its headings: often one for each rep. */
function likeliestLists(sheets: Sheet[]): Sheet[] {
  const found = sheets.flatMap((sheet) => {
    const header = findListHeader(sheet.rows);
    return header ? { sheet, header } : [];
  });
  const [best] = found.toSorted(
    (a, b) => b.header.placing - a.header.placing || b.sheet.rows.length - a.sheet.rows.length,
  );
  const keysOf = ({ headings }: ListHeader) => headings.map(({ value }) => keyOf(String(value)));
  return found
    .filter(({ sheet, header }) => {
      const [own, wanted] = [keysOf(header), keysOf(best.header)];
      const shared = own.filter((key) => wanted.includes(key)).length;
      const isAlike = shared > 0 && shared >= SHARED_HEADINGS * Math.max(own.length, wanted.length);
      return sheet === best.sheet || (isAlike && header.placing > 0);
    })
    .map(({ sheet }) => sheet);
}
