import { type Static, Type } from 'typebox';
import type { Scenario } from '../../solver/model/index.ts';

export const summarySchema = Type.Object({
  date: Type.String({ description: 'The first day of the period.' }),
  days: Type.Integer(),
  locations: Type.Integer({ description: 'With the bases.' }),
  visits: Type.Integer(),
  employees: Type.Integer({ description: '0 where the planner hires them.' }),
});

export type Summary = Static<typeof summarySchema>;

export function summarise(scenario: Scenario): Summary {
  return {
    date: scenario.date,
    days: scenario.dayCount,
    locations: scenario.locations.length,
    visits: scenario.locations.reduce((sum, { visits }) => sum + visits.length, 0),
    employees: scenario.hiring ? 0 : scenario.employees.length,
  };
}
