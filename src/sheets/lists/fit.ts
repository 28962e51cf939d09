// Whether a column's values are of the kind that a meaning, or a field of the request, takes.
import { FORMATS } from '../../request/formats.ts';
import { LIMITS } from '../../request/index.ts';
import { FORMULA_ERROR, holdsNumbers, readCell } from '../cells/values.ts';
import { sampleOf, translatorFor } from '../everyday/cells.ts';
import type { Field } from '../fields.ts';
import type { Cell, CellValue } from '../grid.ts';
import type { Shape } from '../shape.ts';
import { isPlaceholder, says } from '../words/index.ts';
import type { ListColumn } from './list.ts';
import { MEANINGS, type Meaning, type MeaningName } from './meanings.ts';

/** In a longer list, names that hardly repeat are the customers' own people, and no team. */
const SHORT_LIST = 12;

const shareOf = <Item>(items: Item[], holds: (item: Item) => unknown): number =>
  items.filter(holds).length / Math.max(1, items.length);

export const varietyOf = ({ sample }: ListColumn): number =>
  new Set(sample).size / Math.max(1, sample.length);

export const isBlank = (text: string): boolean => isPlaceholder(text) || FORMULA_ERROR.test(text);

/** What the values must be like as a whole. */
const WHOLE_COLUMN: Partial<Record<MeaningName, (column: ListColumn) => boolean>> = {
  id: (column) => varietyOf(column) > 0.3,
  type: ({ sample }) =>
    sample.some((text) => says(text, 'base')) || sample.every((text) => /^check-in$/i.test(text)),
  // Stars from reviews are no classes, and count the other way.
  class: ({ sample }) => !sample.some((text) => /^\d[.,]\d+$/.test(text)),
  employees: ({ cells }) => {
    const names = new Set(cells.map(({ value }) => value)).size;
    return names <= LIMITS.employees && (cells.length <= SHORT_LIST || names <= cells.length / 2);
  },
};

/** The share of the values that fit. */
export function fitOf(column: ListColumn, name: MeaningName): number {
  const meaning: Meaning = MEANINGS[name];
  // The one base of a long list may be missing from the sample.
  const sample =
    name === 'type' ? [...new Set(column.cells.map(({ value }) => String(value)))] : column.sample;
  if (WHOLE_COLUMN[name]?.({ ...column, sample }) === false) return 0;
  const read = meaning.reader(sample);
  const values = sample.filter((text) => !isBlank(text));
  return shareOf(values, (text) => {
    const facts = read(text);
    return facts && (meaning.isTypical?.(facts, text) ?? true);
  });
}

export function fitOfField({ cells }: ListColumn, field: Field): number {
  const translate = translatorFor(field, cells);
  const step = Math.ceil(cells.length / Math.max(1, sampleOf(cells).length));
  const values = cells.filter((cell: Cell, index) => index % step === 0 && !isBlank(String(cell.value)));
  return shareOf(values, (cell) => fitsField(translate(cell), field));
}

/** Which way round a date or a number is written is a question for later. */
export function fitsField(value: CellValue, field: Field): boolean {
  const context = { dateOrder: 'dmy', decimal: 'point', fault: () => undefined } as const;
  const readings = [context, { ...context, dateOrder: 'mdy' } as const].map((each) =>
    readCell(value, field, each),
  );
  return readings.some((read) => hasShape(read, field.shape));
}

function hasShape(value: unknown, shape: Shape): boolean {
  if (Array.isArray(value)) return value.every((item) => !shape.item || hasShape(item, shape.item));
  if (typeof value !== 'string')
    return (
      value !== undefined && (typeof value !== 'number' || shape.format === 'day' || holdsNumbers(shape))
    );
  const format = FORMATS[shape.format ?? ''];
  return shape.types.has('string') && (format?.accepts(format.tidy(value)) ?? true);
}
