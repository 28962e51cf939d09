import type { Language } from './language.ts';

/** A message that waits for its reader's language. */
export type Text = (language: Language) => string;

/** A message, or a group of them, with a `Text` wherever it had a string. */
type Deferred<Entry> = Entry extends string
  ? Text
  : Entry extends (...facts: infer Facts) => string
    ? (...facts: Facts) => Text
    : { readonly [Name in keyof Entry]: Deferred<Entry[Name]> };

export function defer<Entry>(entryIn: (language: Language) => Entry): Deferred<Entry>;
export function defer(entryIn: (language: Language) => unknown): unknown {
  const english = entryIn('en');
  if (typeof english === 'string') return entryIn;
  if (typeof english === 'function') {
    return (...facts: unknown[]): Text =>
      (language) =>
        (entryIn(language) as typeof english)(...facts);
  }
  const groupIn = entryIn as (language: Language) => Record<string, unknown>;
  const names = Object.keys(groupIn('en'));
  return Object.fromEntries(names.map((name) => [name, defer((language) => groupIn(language)[name])]));
}
