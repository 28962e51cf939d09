// All that Roundsman says to its users: a folder for each language, and in it a file for each area.
// English sets the shape that the others must have. Nothing here needs Node, so the page may use it too.
import * as en from './en/index.ts';
import type { Language } from './language.ts';
import * as ru from './ru/index.ts';
import { defer } from './text.ts';

export { type Language, languageOf } from './language.ts';
export type { Text } from './text.ts';

export type Messages = typeof en;

/** Where the language is known: `MESSAGES[language].http.tooOften(limit)` is a string. */
export const MESSAGES: Record<Language, Messages> = { en, ru };

/** The same, where it is not yet known: `TEXTS.http.tooOften(limit)` is a `Text`. */
export const TEXTS = defer((language) => MESSAGES[language]);
