// From a workbook or a CSV file to an accepted task.
import { TEXTS } from '../messages/index.ts';
import type { ReadOptions } from '../request/index.ts';
import { accept, type LocatedTask } from './accept.ts';
import { assembleRequest } from './assemble/request.ts';
import { addRules } from './assemble/rules.ts';
import { type ChosenSheets, chooseSheets } from './choose-sheets.ts';
import { decodeCsv, warnOfEncoding } from './csv/decode.ts';
import { withoutStrayQuotes } from './csv/stray-quotes.ts';
import type { TableCheck } from './lists/check.ts';
import { addLengths, usualRules } from './lists/defaults.ts';
import { describeTable, type Seen } from './lists/describe.ts';
import { LIST_HEADERS } from './lists/headers.ts';
import { readList } from './lists/read.ts';
import { type Findings, SheetError } from './notes.ts';
import { rowsToRead, withinRowLimit } from './row-limit.ts';
import type { TableSettings } from './settings.ts';

export interface FileOptions extends ReadOptions {
  /** Is told how the table of locations was read, also if the task is then refused. */
  onTable?(check: TableCheck): void;
}

export async function acceptFile(
  bytes: Uint8Array,
  format: 'csv' | 'xlsx',
  settings: TableSettings,
  options: FileOptions,
): Promise<LocatedTask> {
  const { language, onTable } = options;
  const seen: Seen = { tabs: [] };
  try {
    seen.accepted = await accept(settings, language, async (draft) => {
      const { named, lists } = await (format === 'csv'
        ? openCsv(bytes, settings, options, draft.findings)
        : openTabs(bytes, settings, seen, draft.findings));
      const isPlain = !named.options;
      seen.isWholeTask = !isPlain;
      const listed = readList(lists, named, settings, draft, seen);
      addLengths(listed.locations, isPlain, settings, draft);
      assembleRequest(named, settings, draft, listed);
      addRules(settings, draft, isPlain ? usualRules(draft.request) : {});
      seen.request = draft.request;
    });
    return seen.accepted;
  } finally {
    if (seen.list) onTable?.(describeTable(seen.list, seen, language));
  }
}

async function openTabs(bytes: Uint8Array, settings: TableSettings, seen: Seen, findings: Findings) {
  const { openWorkbook } = await import('./xlsx/read.ts');
  const tabs = await openWorkbook(bytes);
  seen.tabs = tabs;
  return chooseSheets(tabs, settings.sheets, findings);
}

async function openCsv(
  bytes: Uint8Array,
  settings: TableSettings,
  options: ReadOptions,
  findings: Findings,
): Promise<ChosenSheets> {
  const { findLayout, readCsv } = await import('./csv/read.ts');
  const { text, isDoubtful } = decodeCsv(bytes, options, settings.encoding);
  const separator = findLayout(text, LIST_HEADERS)?.separator;
  const mended = separator && withoutStrayQuotes(text, separator, findings);
  const sheet = mended && readCsv(mended, LIST_HEADERS, rowsToRead('locations'), findings);
  if (!sheet) throw new SheetError('unreadable', TEXTS.lists.noPlaces([]));
  if (isDoubtful) warnOfEncoding(sheet, findings);
  return { named: {}, lists: [withinRowLimit('locations', sheet)] };
}
