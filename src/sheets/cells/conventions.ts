// How a sheet writes its numbers and dates: as the settings say, else as its unmistakable cells prove.
import type { Field } from '../fields.ts';
import type { Cell } from '../grid.ts';
import { type DateOrder, dateOrderOf } from './dates.ts';
import { splitItems } from './lists.ts';
import { type DecimalMark, decimalMarkOf } from './numbers.ts';
import { holdsDays, holdsNumbers } from './values.ts';

export interface Conventions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** The one decimal mark of the whole sheet. Columns get pasted from elsewhere, so it proves less. */
  sheetDecimal?: DecimalMark;
}

function unanimous<Verdict>(verdicts: (Verdict | undefined)[]): Verdict | undefined {
  const given = new Set(verdicts.filter((verdict) => verdict !== undefined));
  return given.size === 1 ? [...given][0] : undefined;
}

/** One for each column, in order. */
export function conventionsOf(
  columns: { field: Field; cells: Cell[] }[],
  stated: Conventions,
): Conventions[] {
  const texts = columns.map(({ cells }) =>
    cells.map(({ value }) => value).filter((value) => typeof value === 'string'),
  );
  const marks = columns.map(({ field }, index) =>
    holdsNumbers(field.shape) ? texts[index].map(decimalMarkOf) : [],
  );
  const dates = columns.flatMap(({ field }, index) =>
    holdsDays(field.shape) ? texts[index].flatMap(splitItems) : [],
  );
  const dateOrder = stated.dateOrder ?? unanimous(dates.map(dateOrderOf));
  const sheetDecimal = unanimous(marks.flat());
  return marks.map((own) => ({ decimal: stated.decimal ?? unanimous(own), dateOrder, sheetDecimal }));
}
