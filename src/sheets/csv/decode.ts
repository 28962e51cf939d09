import { TEXTS } from '../../messages/index.ts';
import { decodeText, type ReadOptions } from '../../request/index.ts';
import type { Sheet } from '../grid.ts';
import type { Findings } from '../notes.ts';

/** Marks bytes that the encoding has no letter for. */
const LOST_LETTER = '\ufffd';

export function decodeCsv(bytes: Uint8Array, options: ReadOptions, encoding?: string) {
  const contentType = encoding ? `text/csv; charset=${encoding}` : options.contentType;
  const { text, warnings } = decodeText(bytes, { contentType, language: options.language });
  return { text, isDoubtful: warnings.length > 0 || text.includes(LOST_LETTER) };
}

/** Shows what came of a guessed code page, so that its owner can see at once whether it is right. */
export function warnOfEncoding({ rows }: Sheet, findings: Findings): void {
  const cells = rows.flat();
  const holding = (pattern: RegExp | string) => cells.find(({ value }) => String(value).match(pattern));
  const sample = holding(LOST_LETTER) ?? holding(/\P{ASCII}/u);
  if (sample)
    findings.warn(TEXTS.sheets.guessedEncoding(String(sample.value)), {
      row: sample.row,
      column: sample.column,
    });
}
