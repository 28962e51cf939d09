// Why a body cannot be read.
import { quote } from '../phrases.ts';

type Position = { line: number; column: number };

export const decoding = {
  tooLarge: (megabytes: number) => `The task is larger than the limit of ${megabytes} MB.`,
  tooManyContainers: (limit: number) =>
    `The task has more than the limit of ${limit} JSON objects and lists.`,
  brokenGzip: 'The gzip data is damaged or cut off.',
  empty: 'The task is empty: expected a JSON object.',
  unknownCharset: (charset: string) => `The charset ${quote(charset)} is not known. Send the task as UTF-8.`,
  guessedCharset: (charset: string) =>
    `The text is not UTF-8 and was read as ${charset}. If names look wrong, save it as UTF-8.`,
  damagedUtf8: ({ line, column }: Position) =>
    `The text is UTF-8, but has a character in another encoding at line ${line}, column ${column}. Type it again.`,
  tooDeep: ({ line, column }: Position, limit: number) =>
    `The JSON nesting is deeper than the limit of ${limit} levels at line ${line}, column ${column}.`,
  cutOff: ({ line, column }: Position) =>
    `The JSON is cut off: it ends too early at line ${line}, column ${column}.`,
  unexpected: ({ line, column }: Position, found: string) =>
    `The task is not valid JSON: unexpected ${quote(found)} at line ${line}, column ${column}.`,
};
