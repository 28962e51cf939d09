import type { DropCode } from '../model/schedule.ts';
import type { Particulars } from './particulars.ts';

/** All that a report says in words, in one language. The caller brings it. */
export interface Wording {
  /** These open the reasons for the codes of their kind. */
  impossibleAlone: string;
  didNotFit: string;
  /** Which rule stops the visit, and then what would help. */
  reasons: Record<DropCode, (visit: Particulars) => string>;
  /** Follows the reason of a visit that is an appointment. */
  lostAppointment(date: string): string;
  longDays(facts: { employee: string; count: number; date: string; minutes: number }): string;
  brokenRules(facts: { location: string; rules: string }): string;
}
