import { type Static, Type } from 'typebox';
import type { Task } from '../../solver/model/task.ts';

export const summarySchema = Type.Object({
  date: Type.String({ description: 'The first day of the period.' }),
  days: Type.Integer(),
  locations: Type.Integer({ description: 'With the bases.' }),
  visits: Type.Integer(),
  employees: Type.Integer({ description: '0 where the planner hires them.' }),
});

export type Summary = Static<typeof summarySchema>;

export function summarise(task: Task): Summary {
  return {
    date: task.date,
    days: task.dayCount,
    locations: task.locations.length,
    visits: task.locations.reduce((sum, { visits }) => sum + visits.length, 0),
    employees: task.hiring ? 0 : task.employees.length,
  };
}
