// Excel stores dates, times and zero-padded ids as plain numbers: only a cell's format tells them apart.
import { DAY_S } from '../../../solver/model/index.ts';
import { formatClock, serialToDate } from '../cells/dates.ts';
import type { CellValue } from '../grid.ts';
import { walkXml } from './xml.ts';

export interface NumberFormat {
  read(number: number): CellValue;
  unit?: string;
}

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
    [...new Set(ids)].map((id) => {
      const code = codes.get(id) ?? builtInCode(id);
      return [id, { read: readerOf(code, from1904), unit: unitOf(code) }];
    }),
  );
  return ids.map((id) => formats.get(id) ?? { read: Number });
}

/** A word after the digits, in quotation marks or with a backslash before each letter. */
function unitOf(code: string): string | undefined {
  const [, text] = /^(?:General|[#0,. ]+)((?:"[^"]*"|\\.| )+)(?:;|$)/i.exec(code.slice(0, 255)) ?? [];
  return /^\p{L}+\.?$/u.exec(text?.replace(/["\\]/g, '').trim() ?? '')?.[0];
}

function readerOf(code: string, from1904: boolean): NumberFormat['read'] {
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
