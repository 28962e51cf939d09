import type { Language } from '../../messages/language.ts';
import { clip, isRecord } from '../path.ts';

/** One message in every language. */
export type Text = Record<Language, string>;

/** A value from the request as a message shows it: short, and on one line. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value));
  if (Array.isArray(value)) return '[…]';
  return isRecord(value) ? '{…}' : String(value);
}
