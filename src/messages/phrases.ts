// The parts of messages that are the same in every language.
import { FORMULA_FUNCTIONS, FORMULA_VARIABLES } from '../../solver/model/index.ts';
import type { Particulars } from '../../solver/report/index.ts';

const LONGEST_QUOTE = 60;

export const FORMULA_NAMES = [...FORMULA_VARIABLES, ...Object.keys(FORMULA_FUNCTIONS)].join(', ');

export const clip = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

/** A value from the request as a message shows it: short, and on one line. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value));
  if (Array.isArray(value)) return '[…]';
  return typeof value === 'object' && value !== null ? '{…}' : String(value);
}

export const ticked = (fields: string[]): string[] => fields.map((field) => `\`${field}\``);

/** A remark in brackets, or nothing if there is nothing to list. */
export const aside = (listed: string, label = ''): string => (listed ? ` (${label}${listed})` : '');

/** The fields that limit what a dropped visit carries. */
export const capacityFields = ({ location, load }: Particulars): string =>
  [(location.units > 0 || !load) && 'capacity.units', load && 'extensions.capacity']
    .filter(Boolean)
    .join(' / ');

const MOST_LISTED = 30;

export const listed = (names: string[]): string =>
  names.slice(0, MOST_LISTED).map(quote).join(', ') + (names.length > MOST_LISTED ? ', …' : '');
