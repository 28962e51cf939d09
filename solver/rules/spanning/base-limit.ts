// How many used employees may start or finish at one base.
import { NONE } from '../../model/problem.ts';
import type { SpanningRuleFactory } from '../spanning-rule.ts';

export const baseLimit: SpanningRuleFactory = (roster) => {
  const { locations, locationCount, dayCount } = roster.problem;
  const residents = new Map<number, number[]>();
  for (const { employee, start, finish } of roster.visitors) {
    for (const base of new Set([start, finish])) {
      if (base === NONE || locations.maxEmployees[base] === Infinity) continue;
      residents.set(base, [...(residents.get(base) ?? []), employee]);
    }
  }
  if (residents.size === 0) return undefined;

  function hasFixedWork(employee: number): boolean {
    for (let day = 0; day < dayCount; day++) if (roster.worked(employee, day)?.workday.fixed) return true;
    return false;
  }

  const usersOf = (base: number) =>
    residents.get(base)?.filter((employee) => roster.workedDays[employee] > 0) ?? [];
  const isFull = (base: number) =>
    residents.has(base) && usersOf(base).length >= locations.maxEmployees[base];

  return {
    groupCount: locationCount,
    obstacle: 'BASE_EMPLOYEE_LIMIT',
    addGroups({ workday: { visitor } }, groups) {
      if (residents.has(visitor.start)) groups.add(visitor.start);
      if (residents.has(visitor.finish)) groups.add(visitor.finish);
    },
    price(base) {
      const users = usersOf(base);
      return users.length > locations.maxEmployees[base] && !users.every(hasFixedWork) ? Infinity : 0;
    },
    hint: ({ workday: { visitor } }) =>
      roster.workedDays[visitor.employee] === 0 && (isFull(visitor.start) || isFull(visitor.finish))
        ? Infinity
        : 0,
  };
};
