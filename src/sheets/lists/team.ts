// The team that a column of reps makes, and who may visit each customer.
import { TEXTS } from '../../messages/index.ts';
import { isHeadcount, teamIds } from '../assemble/from-settings.ts';
import { readJson } from '../cells/lists.ts';
import type { Findings } from '../notes.ts';
import type { TableSettings } from '../settings.ts';
import { fold } from '../words/lexicon.ts';
import type { Customer } from './customer.ts';
import { placeOf } from './list.ts';

export interface Team {
  /** Absent where the planner hires, or a sheet has the team. */
  ids?: string[];
  visitors: Map<Customer, string[]>;
}

const BETWEEN_NAMES = /\s*[;/|&+\n]\s*/;

const keyOf = (name: string): string =>
  fold(name)
    .replace(/[\s.]+/g, ' ')
    .trim();

/** `staff` are the ids on the workbook's sheet of employees, which is then the whole team. */
export function formTeam(
  customers: Customer[],
  staff: string[],
  settings: TableSettings,
  findings: Findings,
): Team {
  const isCounted = isHeadcount(settings.employees ?? '');
  const stated = teamIds(settings);
  const given = staff.length > 0 ? staff : isCounted ? [] : (stated ?? []);
  const members = new Map(given.map((id) => [keyOf(id), id]));
  const written = customers.flatMap((customer) =>
    customer.under('employees').flatMap(({ text = '' }) => text.split(BETWEEN_NAMES).map(keyOf)),
  );
  const whole = new Set([...members.keys(), ...written]);

  const visitors = new Map<Customer, string[]>();
  const strangers = new Set<string>();
  for (const customer of customers) {
    const ids = new Set<string>();
    for (const { text = '', source } of customer.under('employees')) {
      for (const name of namesIn(text, whole, members)) {
        const key = keyOf(name);
        if (!members.has(key) && given.length > 0 && !strangers.has(key)) {
          strangers.add(key);
          const wording = staff.length > 0 ? TEXTS.lists.notOnStaff(name) : TEXTS.lists.addedToTeam(name);
          findings[staff.length > 0 && source.basis === 'name' ? 'fault' : 'warn'](
            wording,
            placeOf(customer.entry, source.column),
          );
        }
        if (!members.has(key) && staff.length === 0) members.set(key, name);
        const id = members.get(key);
        if (id !== undefined) ids.add(id);
      }
    }
    if (ids.size > 0) visitors.set(customer, [...ids]);
  }
  if (staff.length > 0 || members.size === 0) return { visitors };

  const ids = [...members.values()];
  const lacking = isCounted ? Number(settings.employees) - ids.length : 0;
  if (lacking < 0) findings.warn(TEXTS.lists.largerTeam(ids.length), { setting: 'employees' });
  const more = (stated ?? []).filter((id) => !members.has(id)).slice(0, Math.max(0, lacking));
  return { ids: [...ids, ...more], visitors };
}

/** A comma parts two names only if one of them also stands alone: else it is within one, after a surname. */
function namesIn(text: string, whole: Set<string>, members: Map<string, string>): string[] {
  const listed = readJson(text);
  if (Array.isArray(listed)) return listed.map(String);
  if (members.has(keyOf(text))) return [text];
  return text.split(BETWEEN_NAMES).flatMap((piece) => {
    const names = piece.split(/\s*,\s*/);
    return (names.some((name) => whole.has(keyOf(name)) || /\d/.test(name)) ? names : [piece]).filter(
      Boolean,
    );
  });
}
