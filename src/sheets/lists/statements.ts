// Reads each cell of the recognised columns, and says which could not be read.
import { TEXTS, type Text } from '../../messages/index.ts';
import { conventionsOf } from '../cells/conventions.ts';
import { FORMULA_ERROR, readCell } from '../cells/values.ts';
import { shownText, translatorFor } from '../everyday/cells.ts';
import { clockStyleOf } from '../everyday/clock.ts';
import type { Field } from '../fields.ts';
import type { Cell } from '../grid.ts';
import type { Reading } from '../table.ts';
import { isPlaceholder } from '../words/index.ts';
import { fitsField } from './fit.ts';
import { type Entry, type ListColumn, placeOf } from './list.ts';
import { type Facts, MEANINGS, type Meaning, type MeaningName } from './meanings.ts';
import type { Candidate } from './recognise.ts';

/** What a cell says: facts under a meaning, or the value of a field. */
export interface Statement extends Facts {
  source: Candidate;
  value?: unknown;
}

type Reader = (cell: Cell, fault: (wording: Text) => void) => Omit<Statement, 'source'> | undefined;

export class StatementReader {
  private readonly readers = new Map<ListColumn, [Candidate, Reader]>();
  private readonly unreadable = new Map<Candidate, { entry: Entry; text: string; count: number }>();
  private readonly reading: Reading;
  private readonly isStrict: boolean;

  /** `isStrict`: a cell that cannot be read under one of the API's names is a fault. */
  constructor(sources: Candidate[], reading: Reading, isStrict: boolean) {
    this.reading = reading;
    this.isStrict = isStrict;
    const times = sources.filter(({ meaning }) => meaning === 'opens' || meaning === 'closes');
    const clock = clockStyleOf(times.flatMap(({ column }) => column.sample));
    const fields = sources.flatMap((source) =>
      source.field ? { source, field: source.field, cells: source.column.cells } : [],
    );
    const conventions = conventionsOf(fields.map(withPlainDates), reading.stated);
    // Coordinates are often the only numbers that show the sheet's decimal mark.
    const marks = new Set(
      sources.flatMap(({ meaning, column }) =>
        meaning === 'lat' ? column.sample.flatMap((text) => text.match(/[.,]/) ?? []) : [],
      ),
    );
    for (const [index, { source, field, cells }] of fields.entries()) {
      const translate = translatorFor(field, cells);
      const sheetDecimal =
        conventions[index].sheetDecimal ??
        (marks.size === 1 ? (marks.has('.') ? 'point' : 'comma') : undefined);
      const read: Reader = (cell, fault) => {
        const value = translate(cell);
        const isDoubtful = source.basis === 'heading' || isPlaceholder(String(value));
        if (isDoubtful && !fitsField(value, field)) return undefined;
        return { value: readCell(value, field, { ...conventions[index], sheetDecimal, fault }) };
      };
      this.readers.set(source.column, [source, read]);
    }
    for (const source of sources.filter(({ field }) => !field)) {
      const meaning: Meaning = MEANINGS[source.meaning as MeaningName];
      const read = remembered(meaning.reader(source.column.sample, clock));
      // A unit is a part of an amount, but `0 "No."` is only how an id is shown.
      const textOf = ['service_duration_s', 'visit_count'].includes(meaning.fills)
        ? shownText
        : ({ value }: Cell) => String(value);
      this.readers.set(source.column, [source, (cell) => read(textOf(cell))]);
    }
  }

  /** Without faults or warnings. */
  sample(column: ListColumn, cell: Cell): Omit<Statement, 'source'> | undefined {
    return this.readers.get(column)?.[1](cell, () => undefined);
  }

  read(entry: Entry): Statement[] {
    const statements: Statement[] = [];
    for (const cell of entry.cells) {
      const column = entry.part.columns.get(cell.column);
      const [source, read] = (column && this.readers.get(column)) ?? [];
      if (!source || !read) continue;
      const fault = (wording: Text) => this.reading.findings.fault(wording, placeOf(entry, column));
      const text = shownText(cell);
      const isError = FORMULA_ERROR.test(text);
      const said = isError ? undefined : read(cell, fault);
      if (said) statements.push({ ...said, source });
      else if (isPlaceholder(text) && !isError) continue;
      else if (this.isStrict && source.basis === 'name')
        fault(isError ? TEXTS.sheets.formulaError(text) : TEXTS.lists.notUnderstood(text));
      else {
        const first = this.unreadable.get(source) ?? { entry, text, count: 0 };
        this.unreadable.set(source, { ...first, count: first.count + 1 });
      }
    }
    return statements;
  }

  warnOfUnreadable(): void {
    for (const [{ column }, { entry, text, count }] of this.unreadable) {
      this.reading.findings.warn(TEXTS.lists.unreadableCells(text, count), placeOf(entry, column));
    }
  }
}

/** A date shows which way round its column is written, also where a time of day follows it. */
function withPlainDates({ field, cells }: { field: Field; cells: Cell[] }) {
  if (field.shape.format !== 'date') return { field, cells };
  const translate = translatorFor(field, cells);
  return { field, cells: cells.map((cell) => ({ ...cell, value: translate(cell) })) };
}

/** A long column has few distinct values. */
function remembered<Value>(read: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as Value;
  };
}
