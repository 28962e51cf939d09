// A quotation mark that opens a value by mistake swallows the rows below it, as far as the next one.
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../notes.ts';

const LEAST_COLUMNS = 3;

/** Takes out each opening mark whose own line, and the next, are whole rows as wide as the one before. */
export function withoutStrayQuotes(text: string, separator: string, findings: Findings): string {
  if (!text.includes('"')) return text;
  const opening = `(?<=^|[${separator}]) ?"`;
  const closed = new RegExp(`${opening}[^"]*(?:""[^"]*){0,99}"(?!")`, 'g');
  const widthOf = (line = '') => line.replace(closed, '').split(separator).length;
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  let [row, width, isInside] = [0, 0, false];
  for (const [index, line] of lines.entries()) {
    const isOdd = line.split('"').length % 2 === 0;
    if (isInside) {
      isInside = !isOdd;
      continue;
    }
    row++;
    const masked = isOdd ? line.replace(closed, (value) => '_'.repeat(value.length)) : '';
    const start = masked.search(opening);
    if (start < 0) width = widthOf(line);
    else if (width < LEAST_COLUMNS || widthOf(line) !== width || widthOf(lines[index + 1]) !== width)
      isInside = true;
    else {
      lines[index] = line.slice(0, start) + line.slice(start).replace('"', '');
      findings.warn(TEXTS.lists.strayQuote, { row });
    }
  }
  return lines.join('');
}
