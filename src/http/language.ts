import type { Request } from 'express';
import { type Language, languageOf } from '../messages/language.ts';
import { MESSAGES, type Messages } from './messages.ts';

/** Undefined where the request does not ask for one. */
export function askedLanguage(request: Request): Language | undefined {
  const { lang } = request.query;
  return typeof lang === 'string' && lang !== '' ? languageOf(lang) : undefined;
}

export const messagesFor = (request: Request): Messages => MESSAGES[askedLanguage(request) ?? 'en'];
