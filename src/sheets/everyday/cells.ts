// A cell under one of the request's own names, where it is written in a way that the request does not take.
import { WEEKDAYS } from '../../request/dates.ts';
import { holdsDays, holdsTimes } from '../cells/values.ts';
import type { Field } from '../fields.ts';
import type { Cell, CellValue } from '../grid.ts';
import { readLength } from './amounts.ts';
import { clockStyleOf, formatTime, readTime } from './clock.ts';
import { type Notation, readDays, readWeek } from './hours.ts';
import { daysBetweenHyphens, weekdayReader } from './weekdays.ts';

/** As the spreadsheet shows it, with the unit that its format adds. */
export const shownText = ({ value, unit }: Cell): string => (unit ? `${value} ${unit}` : String(value));

/** Enough of a column to tell what it holds. */
const SAMPLE_SIZE = 200;

export function sampleOf(cells: Cell[]): string[] {
  const step = Math.ceil(cells.length / SAMPLE_SIZE);
  return cells.filter((_, index) => index % step === 0).map(shownText);
}

export function notationOf(texts: string[]): Notation {
  const weekday = weekdayReader(texts);
  const listsWithHyphens = texts.some((text) => daysBetweenHyphens(text, weekday).length > 2);
  return { clock: clockStyleOf(texts), weekday, listsWithHyphens };
}

/** Gives a function that puts the cells of one column into the forms that `readCell` takes. */
export function translatorFor({ path, shape }: Field, cells: Cell[]): (cell: Cell) => CellValue {
  if (String(path.at(-1)).endsWith('_s')) {
    return (cell) => (shownText(cell).includes(':') ? undefined : readLength(shownText(cell))) ?? cell.value;
  }
  if (shape.format === 'date') return ({ value }) => (typeof value === 'string' ? plainDate(value) : value);
  if (!holdsDays(shape) && !holdsTimes(shape)) return ({ value }) => value;
  const notation = notationOf(sampleOf(cells));
  if (holdsTimes(shape)) return ({ value }) => plainTimes(String(value), notation) ?? value;
  return ({ value }) => {
    const days = shape.item && /\p{L}/u.test(String(value)) ? readDays(String(value), notation) : undefined;
    return days ? days.map((day) => WEEKDAYS[day]).join(',') : value;
  };
}

/** Programs export a date with the time of day, and some with slashes after the year. */
const plainDate = (text: string): string =>
  text.replace(/(?<=\d)(?:T|,? )\d\d?:\d\d.*/s, '').replace(/^(\d{4})[/.](\d\d)[/.](\d\d)$/, '$1-$2-$3');

/** Only what the request would refuse or take for hundreds of hours: `830`, `9h-17h`, `2:00-5:00 PM`. */
export function plainTimes(text: string, notation = notationOf([text])): string | undefined {
  if (!/\p{L}|(?<![\d:.])\d{3,}(?![\d:.])/u.test(text)) return undefined;
  const time = /\d/.test(text) && readTime(text, notation.clock);
  if (time) return formatTime(time.minutes);
  const days = readWeek(text, notation)?.map((spans) => spans.map((span) => span.map(formatTime).join('-')));
  return days?.every((spans) => String(spans) === String(days[0]))
    ? days[0].join(', ') || undefined
    : undefined;
}
