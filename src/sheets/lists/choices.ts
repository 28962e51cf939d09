// The `columns` setting: `Freq=visits_per_month;E=unread`, or the same as a JSON object.
import { TEXTS } from '../../messages/index.ts';
import { isObject } from '../assemble/rules.ts';
import { readJson } from '../cells/lists.ts';
import type { Vocabulary } from '../fields.ts';
import type { Findings } from '../notes.ts';
import { fold } from '../words/lexicon.ts';
import type { ListColumn } from './list.ts';
import { isMeaning, MEANINGS } from './meanings.ts';

export const UNREAD = 'unread';
const EXAMPLE = 'Freq=visits_per_month;E=unread';

const tidy = (name: string): string => fold(name).replace(/\s+/g, ' ').trim();

/** A heading may hold commas and semicolons, so a pair ends only after its meaning. */
function pairsIn(text: string): [string, string][] | undefined {
  const json = readJson(text);
  if (isObject(json)) return Object.entries(json).map(([key, meaning]) => [key, String(meaning)]);
  const parts = text.split(/=\s*([\w.]+)\s*(?:[,;]|$)/);
  if (parts.pop()?.trim()) return undefined;
  return parts.flatMap((key, index) =>
    index % 2 === 0 ? [[key, parts[index + 1]] as [string, string]] : [],
  );
}

export function readChoices(
  text: string | undefined,
  columns: ListColumn[],
  vocabulary: Vocabulary,
  findings: Findings,
): Map<ListColumn, string> {
  const place = { setting: 'columns' };
  const pairs = text ? pairsIn(text) : [];
  if (!pairs) findings.fault(TEXTS.sheets.badSetting(text ?? '', EXAMPLE), place);
  const choices = new Map<ListColumn, string>();
  for (const [key, written] of pairs ?? []) {
    const name = tidy(key).replace(/^\$/, '');
    const column =
      columns.find((each) => tidy(each.key) === tidy(key)) ??
      columns.find(({ key, letter }) => letter.toLowerCase() === name || key === `$${name}`);
    const meaning = written.toLowerCase();
    if (!column)
      findings.fault(
        TEXTS.lists.noSuchColumn(
          key.trim(),
          columns.map((each) => each.key),
        ),
        place,
      );
    else if (meaning === UNREAD || isMeaning(meaning) || vocabulary.match(meaning))
      choices.set(column, meaning);
    else findings.fault(TEXTS.lists.noSuchMeaning(written, [...Object.keys(MEANINGS), UNREAD]), place);
  }
  return choices;
}
