// Release 0.1.0 stored only the file. For its tasks to keep their ids and meaning, the file is first cut down to
// what that release read: its sheets, its header row and its columns, under the API's own names.
import { TEXTS } from '../../messages/index.ts';
import { type ReadOptions, unpack } from '../../request/index.ts';
import { accept, type LocatedTask } from '../accept.ts';
import { assembleRequest, type Sheets } from '../assemble/request.ts';
import { decodeCsv } from '../csv/decode.ts';
import { readCsv } from '../csv/read.ts';
import type { FieldMatch, Vocabulary } from '../fields.ts';
import type { Cell, Sheet } from '../grid.ts';
import { findHeader } from '../header.ts';
import type { Findings } from '../notes.ts';
import type { TableSettings } from '../settings.ts';
import { TEXT } from '../shape.ts';
import { openWorkbook, type Tab } from '../xlsx/read.ts';
import { KNOWN_SETTINGS, type KnownColumns, knownColumns } from './first-columns.ts';

const HEADER_ROWS = 50;
const LONGEST_HEADING = 200;

type Heading = { cell: Cell; name: string; closeness: number };

export function acceptAsFirstRelease(
  upload: Uint8Array,
  format: 'csv' | 'xlsx',
  options: ReadOptions & { table?: TableSettings },
): Promise<LocatedTask> {
  const bytes = unpack(upload, options.language);
  const given = KNOWN_SETTINGS.map((name) => [name, options.table?.[name]?.trim()]);
  const settings: TableSettings = Object.fromEntries(given.filter(([, text]) => text));

  async function readSheets(findings: Findings): Promise<Sheets> {
    if (format === 'xlsx') return cutDown(await chooseTabs(await openWorkbook(bytes), findings), findings);
    const { text } = decodeCsv(bytes, options, settings.encoding);
    const find = (rows: Cell[][]) => findHeader(rows, listVocabulary());
    return cutDown({ locations: readCsv(text, { find }, Infinity, findings) ?? { rows: [] } }, findings);
  }
  return accept(settings, options.language, async (draft) =>
    assembleRequest(await readSheets(draft.findings), settings, { ...draft, isLiteral: true }),
  );
}

const keyOf = (name: string) =>
  name
    .toLowerCase()
    .replace(/\d+/g, '0')
    .replace(/[^\p{L}0№]/gu, '');

function vocabularyOf({ names: words, aliases = {} }: KnownColumns): Vocabulary {
  const paths = words
    .trim()
    .split(/\s+/)
    .map((word) => word.split('.'));
  const names = paths.flatMap((path) => path.map((_, last) => path.slice(0, last + 1).join('.')));
  const byKey = new Map(names.map((name) => [keyOf(name), name]));
  for (const [name, others] of Object.entries(aliases))
    for (const other of others) byKey.set(keyOf(other), name);

  function match(heading: string): FieldMatch | undefined {
    const indexes = heading.match(/\d+/g) ?? [];
    const name = byKey.get(keyOf(heading))?.replaceAll('0', () => String(Number(indexes.shift() ?? 0)));
    if (!name || heading.length > LONGEST_HEADING) return undefined;
    const closeness = 1 + Number(keyOf(name) === keyOf(heading)) + Number(name === heading);
    return { path: name.split('.'), shape: TEXT, closeness };
  }
  return { names, match };
}

const listVocabulary = () => vocabularyOf(knownColumns(() => false).locations ?? { names: '' });

/** The first of the rows with the most, and the most exact, known headings. */
function findHeadings({ rows }: Sheet, { match }: Vocabulary): Heading[] {
  const score = (headings: Heading[]) => headings.reduce((sum, { closeness }) => sum + 3 + closeness, 0);
  const candidates = rows.slice(0, HEADER_ROWS).map((cells) =>
    cells.flatMap((cell) => {
      const field = match(String(cell.value));
      return field ? { cell, name: field.path.join('.'), closeness: field.closeness } : [];
    }),
  );
  return candidates.sort((a, b) => score(b) - score(a))[0] ?? [];
}

/** Without a sheet named `locations`, the first other one with coordinates stands in. */
async function chooseTabs(tabs: Tab[], findings: Findings): Promise<Record<string, Sheet>> {
  const names = Object.keys(knownColumns(() => false));
  const nameOf = (tab: Tab) => names.find((name) => keyOf(name) === keyOf(tab.name));
  const sheets: Record<string, Sheet> = {};
  for (const tab of tabs) {
    const name = nameOf(tab);
    if (name) sheets[name] = await tab.read();
  }
  for (const tab of tabs.filter((each) => !nameOf(each))) {
    const sheet = sheets.locations ? undefined : await tab.read();
    const found = sheet ? findHeadings(sheet, listVocabulary()).map(({ name }) => name) : [];
    const hasPoints = found.includes('point') || (found.includes('point.lat') && found.includes('point.lon'));
    if (sheet && hasPoints) sheets.locations = sheet;
    else findings.warn(TEXTS.sheets.unreadAtFirst, { sheet: tab.name });
  }
  return sheets;
}

function cutDown(sheets: Record<string, Sheet>, findings: Findings): Sheets {
  const known = knownColumns((name) => name in sheets);
  const entries = Object.entries(sheets).map(([name, sheet]) => {
    const kept = known[name] ? keepColumns(sheet, vocabularyOf(known[name]), findings) : sheet;
    return [name, name === 'locations' ? withIds(kept) : kept];
  });
  return Object.fromEntries(entries);
}

/** Of two headings for one field, the more exact was read. */
function keepColumns(sheet: Sheet, vocabulary: Vocabulary, findings: Findings): Sheet {
  const found = findHeadings(sheet, vocabulary);
  const headings = found.filter(({ name, closeness }) =>
    found.every((rival) => rival.name !== name || rival.closeness <= closeness),
  );
  const [header = [], ...body] = sheet.rows.filter(([{ row }]) => row >= headings[0]?.cell.row);
  const isKept = ({ column }: Cell) => headings.some(({ cell }) => cell.column === column);
  for (const { row, column, value } of header.filter((cell) => !isKept(cell))) {
    findings.warn(TEXTS.sheets.unreadAtFirst, { sheet: sheet.name, row, column, heading: String(value) });
  }
  const rows = [
    headings.map(({ cell, name }) => ({ ...cell, value: name })),
    ...body.map((cells) => cells.filter(isKept)),
  ];
  return { name: sheet.name, rows: rows.filter((cells) => cells.length > 0) };
}

/** Without a column of ids, a location's id was the number of its row. */
function withIds(sheet: Sheet): Sheet {
  const [header = []] = sheet.rows;
  if (header.some(({ value }) => value === 'id')) return sheet;
  const column = (header.at(-1)?.column ?? 0) + 1;
  const rows = sheet.rows.map((cells) => {
    const [{ row }] = cells;
    return [...cells, { row, column, value: cells === header ? 'id' : row }];
  });
  return { name: sheet.name, rows };
}
