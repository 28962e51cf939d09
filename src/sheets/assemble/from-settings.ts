// The period and the team of a table that has only locations.

import { TEXTS, type Text } from '../../messages/index.ts';
import { LIMITS } from '../../request/index.ts';
import type { Conventions } from '../cells/conventions.ts';
import { splitItems } from '../cells/lists.ts';
import { readCell } from '../cells/values.ts';
import { plainTimes } from '../everyday/cells.ts';
import type { Findings } from '../notes.ts';
import type { Values } from '../row.ts';
import type { TableSettings } from '../settings.ts';
import { optionColumns } from '../vocabularies.ts';
import { type Draft, settleIds } from './draft.ts';

const OPTIONS = [
  'date',
  'planning_days',
  'time_zone',
  'working_days',
  'non_working_days',
  'routing_mode',
] as const;
const NEEDED: TableSettings = { date: '2027-03-01', planning_days: '28', time_zone: 'Europe/Berlin' };
const USUAL_HOURS = '09:00-18:00';

export function chooseWord<Word extends string>(
  setting: keyof TableSettings,
  words: Word[],
  settings: TableSettings,
  findings: Findings,
): Word | undefined {
  const text = settings[setting];
  const word = words.find((word) => word === text?.toLowerCase());
  if (text && !word) findings.fault(TEXTS.sheets.badSetting(text, words.join(', ')), { setting });
  return word;
}

export const statedConventions = (settings: TableSettings, findings: Findings): Conventions => ({
  decimal: chooseWord('decimal', ['point', 'comma'], settings, findings),
  dateOrder: chooseWord('date_order', ['dmy', 'mdy'], settings, findings),
});

/** A setting wins over the options sheet. */
export function addPeriod(settings: TableSettings, hasOptionsSheet: boolean, draft: Draft): void {
  const vocabulary = optionColumns();
  for (const setting of OPTIONS) {
    const fault = (wording: Text) => draft.findings.fault(wording, { setting });
    const [text, field, example] = [settings[setting], vocabulary.match(setting), NEEDED[setting]];
    if (text && field) {
      draft.request.options[setting] = readCell(text, field, { ...draft.stated, fault });
      draft.origins.add(`options.${setting}`, { setting });
    } else if (example && !hasOptionsSheet) fault(TEXTS.sheets.missingSetting(example));
  }
}

/** Where the table has exactly one base, everyone starts and finishes there. */
export function addTeam(
  ids: string[] | undefined,
  settings: TableSettings,
  locations: Values[],
  draft: Draft,
): void {
  if (!ids) {
    if (settings.working_hours)
      draft.findings.fault(TEXTS.sheets.hoursWithoutTeam, { setting: 'working_hours' });
    return;
  }
  const written = settings.working_hours ?? USUAL_HOURS;
  const hours = (!draft.isLiteral && plainTimes(written)) || written;
  const [start_time, max_finish_time, ...more] = hours.split(/\s*[-–—]\s*/);
  if (!start_time || !max_finish_time || more.length > 0) {
    draft.findings.fault(TEXTS.sheets.badSetting(hours, `${USUAL_HOURS}, 22:00-1.06:00`), {
      setting: 'working_hours',
    });
  }
  const bases = locations.filter(({ type }) => type === 'base');
  const ends = bases.length === 1 ? { start_at: bases[0].id, finish_at: bases[0].id } : {};
  const employees = ids.map((id, index) => {
    draft.origins.add(`employees[${index}].working_days`, { setting: 'working_hours' });
    return { id, ...ends, working_days: [{ start_time, max_finish_time, hard_window: true }] };
  });
  settleIds(employees);
  draft.origins.add('employees', { setting: 'employees' });
  draft.request.employees = employees;
}

export const isHeadcount = (text: string): boolean => /^-?\d+$/.test(text);

export function teamIds({ employees: text }: TableSettings): string[] | undefined {
  if (!text) return undefined;
  if (!isHeadcount(text)) return splitItems(text);
  // One over the limit is enough for the request to be refused.
  const length = Math.min(Number(text), LIMITS.employees + 1);
  return Array.from({ length }, (_, index) => String(index + 1));
}
