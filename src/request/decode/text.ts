// Bytes to text, by the byte-order mark, else the declared charset, else the look of the bytes.
import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { type Language, MESSAGES } from '../../messages/index.ts';
import { InputError, type Warning } from '../input-error.ts';
import { positionOf } from './position.ts';

const LOST_LETTER = '\ufffd';

export interface ReadOptions {
  contentType?: string;
  language: Language;
}

/** Warns where the code page had to be guessed. */
export function decodeText(bytes: Uint8Array, options: ReadOptions): { text: string; warnings: Warning[] } {
  const known = markedCharset(bytes) ?? declaredCharset(options) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (!known) refuseDamagedUtf8(bytes, options.language);
  const charset = known ?? guessCodePage(bytes);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses its dashes and quotes.
  const text = new TextDecoder(charset).decode(bytes, { stream: charset === 'windows-1252' });
  const message = MESSAGES[options.language].decoding.guessedCharset(charset);
  return { text, warnings: known ? [] : [{ path: '', message }] };
}

/** UTF-16 without a mark shows by the zero half of its first, Latin, character. */
function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** Many clients declare UTF-8 whatever they send, so for that the bytes decide. */
function declaredCharset({ contentType, language }: ReadOptions): string | undefined {
  const label = contentType?.match(/;\s*charset\s*=\s*"?([^";\s]+)/i)?.[1];
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding === 'utf-8' ? undefined : encoding;
  } catch {
    throw new InputError('unreadable', MESSAGES[language].decoding.unknownCharset(label));
  }
}

/** Text in a code page seldom looks like UTF-8 by chance. Read as one, damaged UTF-8 would lose every accent. */
function refuseDamagedUtf8(bytes: Uint8Array, language: Language): void {
  const text = new TextDecoder().decode(bytes);
  let soundLead = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] > '\x7f') soundLead += text[index] === LOST_LETTER ? -1 : 1;
  }
  if (soundLead < 0) return;
  throw new InputError(
    'unreadable',
    MESSAGES[language].decoding.damagedUtf8(positionOf(text, text.indexOf(LOST_LETTER))),
  );
}

/** Cyrillic letters fill whole words, while accented Latin ones stand among plain letters. */
function guessCodePage(bytes: Uint8Array): string {
  const isHighLetter = (byte: number) => byte >= 0xc0;
  const isPlainLetter = (byte: number) => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  let cyrillicLead = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (!isHighLetter(bytes[index])) continue;
    if (isHighLetter(bytes[index + 1])) cyrillicLead++;
    if (isPlainLetter(bytes[index - 1]) || isPlainLetter(bytes[index + 1])) cyrillicLead--;
  }
  return cyrillicLead > 0 ? 'windows-1251' : 'windows-1252';
}
