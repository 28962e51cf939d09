// What frames the faults and warnings of a task.
import { quote } from '../phrases.ts';

export const summaries = {
  /** How the entries of each top-level list are named. */
  subjects: {
    locations: (id: unknown) => `Location ${quote(id)}`,
    employees: (id: unknown) => `Employee ${quote(id)}`,
    zones: (id: unknown) => `Zone ${quote(id)}`,
  },
  invalid: (first: string, others: number) =>
    `The task is not valid. ${first}${others > 0 ? ` Other faults listed: ${others}.` : ''}`,
  moreWarnings: (count: number) => `Further warnings like these are not listed: ${count}.`,
};
