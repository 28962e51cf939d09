// What the browser page says. It stands apart from index.ts, so that the server's messages stay out of its bundle.
import * as en from './en/page/index.ts';
import type { Language } from './language.ts';
import * as ru from './ru/page/index.ts';

export type PageMessages = typeof en;

export const PAGE_MESSAGES: Record<Language, PageMessages> = { en, ru };
