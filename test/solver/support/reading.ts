// Short views of a result, to assert on.
import { expect } from 'vitest';

/** The visits of a result in order of day, each with its node's times. */
export function visitsOf({ routes }, locationId?) {
  return routes.flatMap(({ day, employee_id, run_number, route }) =>
    route
      .filter(({ node }) => node.value.type === 'check-in')
      .filter(({ node }) => locationId === undefined || node.value.id === locationId)
      .map(({ node: { value }, ...times }) => ({
        id: value.id,
        visit_index: value.visit_index,
        day,
        employee_id,
        run_number,
        ...times,
      })),
  );
}

export const daysOf = (result, locationId) => visitsOf(result, locationId).map((visit) => visit.day);

/** `cost_breakdown` by name. */
export const breakdownOf = (result) =>
  Object.fromEntries(result.cost_breakdown.map(({ name, value }) => [name, value]));

/** For `toEqual` and `toMatchObject`: each number, give or take rounding. */
export const about = (numbers) =>
  Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, expect.closeTo(value, 4)]));

/** Each broken rule as 'location: RULE'. */
export const violationsOf = (result) =>
  visitsOf(result).flatMap(({ id, violations = [] }) => violations.map((rule) => `${id}: ${rule}`));

export const dropCodesOf = (result) =>
  result.dropped_locations.map(({ id, drop_code }) => `${id}: ${drop_code}`);

export const priceOf = (result) => result.metrics.total_cost_with_penalty;

/** The days that end with a night away. */
export const nightsOf = ({ routes }) => routes.filter((run) => run.ends_away).map(({ day }) => day);
