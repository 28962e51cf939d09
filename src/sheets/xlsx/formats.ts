// Excel stores dates, times and zero-padded ids as plain numbers: only a cell's format tells them apart.
import { DAY_S } from '../../../solver/model/index.ts';
import { formatClock, serialToDate } from '../cells/dates.ts';
import type { CellValue } from '../grid.ts';
import { walkXml } from './xml.ts';

export type NumberFormat = (number: number) => CellValue;

const DAYS_FROM_1900_TO_1904 = 1462;

/** Formats that a workbook names by number alone, reduced to what matters here. */
function builtInCode(id: number): string {
  if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) return 'h:mm';
  if ((id >= 14 && id <= 36) || (id >= 50 && id <= 58)) return 'yyyy-mm-dd';
  return 'General';
}

/** By the style number that a cell carries. */
export function readNumberFormats(stylesXml: string, from1904: boolean): NumberFormat[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  walkXml(stylesXml, (name, { numFmtId, formatCode = '' }, _text, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
  });
  const formats = new Map(
    [...new Set(ids)].map((id) => [id, formatOf(codes.get(id) ?? builtInCode(id), from1904)]),
  );
  return ids.map((id) => formats.get(id) ?? Number);
}

function formatOf(code: string, from1904: boolean): NumberFormat {
  if (/^00+$/.test(code)) {
    return (number) =>
      Number.isInteger(number) && number >= 0 ? String(number).padStart(code.length, '0') : number;
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, '');
  const hasClock = /[hs]|\[m/i.test(symbols);
  if (/[dy]/i.test(symbols) || (!hasClock && /m/i.test(symbols))) {
    return (number) => serialToDate(number + (from1904 ? DAYS_FROM_1900_TO_1904 : 0)) ?? number;
  }
  return hasClock ? (number) => formatClock(number * DAY_S) : Number;
}
