// Writes the check of a table from what its reading left behind.
import { groupBy, type Point } from '../../../solver/model/index.ts';
import { type Language, MESSAGES } from '../../messages/index.ts';
import { clip } from '../../messages/phrases.ts';
import type { LocatedTask } from '../accept.ts';
import { isObject } from '../assemble/rules.ts';
import { shownText } from '../everyday/cells.ts';
import { addressOf } from '../origins.ts';
import type { Row, Values } from '../row.ts';
import type { TableCheck } from './check.ts';
import { UNREAD } from './choices.ts';
import { fitOf } from './fit.ts';
import type { Entry, List, ListColumn } from './list.ts';
import { MEANINGS, type MeaningName } from './meanings.ts';
import type { Recognition } from './recognise.ts';
import { questionOf, readAs, sampleCell } from './remarks.ts';
import type { Skipped } from './sift.ts';
import type { StatementReader } from './statements.ts';

interface SeenList {
  list: List;
  recognition: Recognition;
  reader: StatementReader;
  skipped: Skipped[];
  rows: Row[];
}

/** A reading that ends in a fault leaves only the first of these. */
export interface Seen {
  tabs: { name: string; isHidden: boolean }[];
  isWholeTask?: boolean;
  list?: SeenList;
  request?: Values;
  accepted?: LocatedTask;
}

const FIRST_ROWS = 10;
/** Trying every meaning takes time, and no list that a person reads is wider. */
const MOST_COLUMNS_WITH_CHOICES = 200;
const CHOICE_SAMPLE = 30;
const BARE_NUMBER_CHOICES = Object.entries(MEANINGS).flatMap(([name, { fills }]) =>
  fills === 'visit_count' && name !== 'frequency' ? name : [],
);

export function describeTable(seenList: SeenList, seen: Seen, language: Language): TableCheck {
  const { list, recognition, skipped, rows } = seenList;
  const say = MESSAGES[language].lists;
  const columns = list.columns.map((column, index) => describeColumn(column, index, seenList, language));
  const placeOf = ({ part, row }: Entry) => ({ sheet: part.sheet, row });
  const named = groupBy(
    rows.flatMap(
      ({ values }) => (isObject(values.extensions) && (values.extensions.employees as string[])) || [],
    ),
    String,
  );
  return {
    sheets: seen.tabs.map(({ name, isHidden }) => ({
      name,
      is_read: list.parts.some(({ sheet }) => sheet === name),
      is_hidden: isHidden,
    })),
    columns,
    meanings: {
      ...Object.fromEntries(
        columns.map(({ meaning }) => [meaning, meaning]).filter(([meaning]) => !(meaning in say.meanings)),
      ),
      ...say.meanings,
    },
    first_rows: list.entries.slice(0, FIRST_ROWS).map((entry) => {
      const texts = new Map(
        entry.cells.map((cell) => [entry.part.columns.get(cell.column), shownText(cell)]),
      );
      return { ...placeOf(entry), cells: list.columns.map((column) => texts.get(column) ?? '') };
    }),
    skipped_rows: skipped.map(({ entry, reason }) => ({
      ...placeOf(entry),
      text: clip(
        entry.cells
          .filter(({ column }) => column > 0)
          .map(shownText)
          .join(', '),
      ),
      reason: say.skipped[reason],
    })),
    locations: describeLocations(rows, seen.accepted, language),
    team: ((seen.request?.employees ?? []) as { id: string }[]).map(({ id }) => ({
      id,
      locations: named.get(String(id))?.length ?? 0,
    })),
    is_list: !seen.isWholeTask,
    has_ids: [...recognition.read.values()].some(({ meaning }) => meaning === 'id'),
  };
}

function describeColumn(
  column: ListColumn,
  index: number,
  { recognition, reader }: SeenList,
  language: Language,
): TableCheck['columns'][number] {
  const { key, heading, letter, cells } = column;
  const source = recognition.read.get(column);
  const question = source && questionOf(source);
  const likely = recognition.candidates
    .filter((each) => each.column === column)
    .map(({ meaning }) => meaning);
  const brief = { ...column, sample: column.sample.slice(0, CHOICE_SAMPLE) };
  const fitting = (Object.keys(MEANINGS) as MeaningName[]).filter(
    (name) => index < MOST_COLUMNS_WITH_CHOICES && fitOf(brief, name) >= 0.5,
  );
  return {
    key,
    heading,
    letter,
    path: addressOf(column.place),
    meaning: source?.meaning ?? UNREAD,
    basis: source?.basis ?? 'none',
    sample: cells.length > 0 ? shownText(sampleCell(column)) : undefined,
    read_as: question ? undefined : readAs(column, reader)?.(language),
    question: question?.(language),
    choices: [
      ...new Set([
        ...(question ? BARE_NUMBER_CHOICES : [source?.meaning ?? [], likely, fitting].flat()),
        UNREAD,
      ]),
    ],
  };
}

function describeLocations(
  rows: Row[],
  accepted: LocatedTask | undefined,
  language: Language,
): TableCheck['locations'] {
  const warnings = new Map(accepted?.warnings.map(({ path, message }) => [path, message]));
  return rows.map((row) => {
    const { id, title, address, point, type } = row.values as {
      id: string;
      title?: string;
      address?: string;
      point?: Partial<Point>;
      type?: string;
    };
    const { lat = Infinity, lon = Infinity } = point ?? {};
    const isOnEarth = Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    const { sheet, row: number = 0 } = row.place();
    const path = addressOf(row.place('point'));
    const doubt = isOnEarth ? warnings.get(path) : MESSAGES[language].lists.noPoint;
    return {
      id,
      title,
      address,
      point: isOnEarth ? { lat, lon } : undefined,
      is_base: type === 'base',
      sheet,
      row: number,
      doubt,
    };
  });
}
