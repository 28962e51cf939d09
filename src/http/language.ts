import type { Request } from 'express';
import { type Language, languageOf, MESSAGES, type Messages } from '../messages/index.ts';

/** Undefined where the request does not ask for one. */
export function askedLanguage(request: Request): Language | undefined {
  const { lang } = request.query;
  return typeof lang === 'string' && lang !== '' ? languageOf(lang) : undefined;
}

export const messagesFor = (request: Request): Messages['http'] =>
  MESSAGES[askedLanguage(request) ?? 'en'].http;
