import { shortDate } from '../../common/format.ts';
import { type Plan, teamOf } from '../../plan/plan.ts';
import { openDates } from '../edits.ts';

type Choices = [value: string, label: string][];

export const dayChoices = (plan: Plan): Choices => openDates(plan).map((date) => [date, shortDate(date)]);

export const employeeChoices = (plan: Plan): Choices => teamOf(plan).map(({ id }) => [id, id]);

/** The selected day if it is still open, else the first that is. */
export function likelyDate(plan: Plan, selected?: string): string {
  const open = openDates(plan);
  return open.find((date) => date === selected) ?? open.at(0) ?? plan.dates[0];
}
