import type { Problem } from '../model/problem.ts';

/** What an employee does on an available day, on average. */
export interface MeanDay {
  activeS: number;
  onSiteS: number;
}

/** The part of a problem that one search works on: 1 for each employee and location in it. */
export interface Scope {
  employees: Uint8Array;
  locations: Uint8Array;
  /** For a part of a plan under `balance`: the whole plan's mean working day, as it stood when it was split. */
  meanDay?: MeanDay;
}

export function wholeScope(problem: Problem): Scope {
  return {
    employees: new Uint8Array(problem.employeeCount).fill(1),
    locations: new Uint8Array(problem.locationCount).fill(1),
  };
}
