// Compiles the employees, their working days and whom they may visit.

import {
  hasRequiredTags,
  isListed,
  mayEnterZones,
  optionalTagsCost,
  optionalZonesCost,
} from '../model/access.ts';
import { type Access, NONE, type Problem, type Terms } from '../model/problem.ts';
import type { Employee, Scenario, Shift } from '../model/scenario.ts';
import { sharedBytes, sharedFloats, sharedIntegers } from '../model/shared.ts';
import { DAY_S } from '../model/time.ts';
import { ROUTING_MODES, type RoutingMode, type Travel } from '../model/travel.ts';
import { Catalogue, flags, integers, lists } from './columns.ts';
import type { Measure } from './loads.ts';
import { loadTypeLabel, zoneLabel } from './locations.ts';

type Team = Pick<Problem, 'employees' | 'routes' | 'terms' | 'shifts' | 'access'>;

export function compileTeam(
  scenario: Scenario,
  travel: Travel,
  labels: Catalogue<string>,
  measures: Measure[],
): Team {
  const { employees, dayCount } = scenario;
  const shifts = new Catalogue<Shift>();
  const routes = compileRoutes(scenario, shifts);
  const access = compileAccess(scenario, travel);
  const terms = new Catalogue<Terms>();
  const termsNumbers = integers(employees, (employee) => terms.numberOf(termsOf(employee, labels, measures)));

  const kinds = new Catalogue<unknown[]>();
  const kind = integers(employees, ({ startAt, finishAt }, index) => {
    const calendar = routes.shift.subarray(index * dayCount, (index + 1) * dayCount).join();
    return kinds.numberOf([termsNumbers[index], startAt, finishAt, access.column[index], calendar]);
  });
  const members = kinds.values.map((): number[] => []);
  kind.forEach((number, employee) => {
    members[number].push(employee);
  });

  return {
    employees: {
      terms: termsNumbers,
      start: integers(employees, (employee) => employee.startAt ?? NONE),
      finish: integers(employees, (employee) => employee.finishAt ?? NONE),
      availableDays: integers(employees, (employee) => employee.shifts.filter(Boolean).length),
      kind,
      members: lists(members),
    },
    routes,
    access,
    terms: terms.values,
    shifts: shifts.values,
  };
}

function termsOf(employee: Employee, labels: Catalogue<string>, measures: Measure[]): Terms {
  const { id, shifts, fixedDays, payoutFormulas, startAt, finishAt, ...impersonal } = employee;
  const { matchedTags, excludedTags, allowedZones, forbiddenZones, optionalZones, ...general } = impersonal;
  const { incompatibleLoadTypes, incompatibleZones, capacity, loadLimits, ...terms } = general;
  const incompatible = [
    ...incompatibleLoadTypes.map((types) => types.map(loadTypeLabel)),
    ...incompatibleZones.map((zones) => zones.map(zoneLabel)),
  ].map((list) => list.map((label) => labels.numberOf(label)));
  return { ...terms, incompatible, limits: measures.map(({ limitOf }) => limitOf(employee)) };
}

function compileRoutes({ employees, dayCount }: Scenario, shifts: Catalogue<Shift>): Problem['routes'] {
  const count = employees.length * dayCount;
  const routes = {
    shift: sharedIntegers(count).fill(NONE),
    hardFinishS: sharedFloats(count).fill(Infinity),
    fixed: sharedBytes(count),
  };
  employees.forEach((employee, index) => {
    let nextStartS = Infinity;
    for (let day = dayCount - 1; day >= 0; day--) {
      const route = index * dayCount + day;
      const shift = employee.shifts[day];
      nextStartS += DAY_S;
      routes.fixed[route] = employee.fixedDays?.[day] ?? 0;
      if (!shift) continue;
      routes.shift[route] = shifts.numberOf(shift);
      routes.hardFinishS[route] = Math.min(shift.hardFinishS, nextStartS);
      nextStartS = shift.starts[0].open;
    }
  });
  return routes;
}

/** One row for each distinct demand of a location, one column for each distinct profile of an employee. */
function compileAccess({ locations, employees }: Scenario, travel: Travel): Access {
  const isCutOff = (location: number, mode: RoutingMode) => travel.tables[mode]?.cutOff?.[location] === 1;
  const named = new Set(
    locations.flatMap(({ employees = [], visits }) => [
      ...employees,
      ...visits.flatMap((visit) => visit.appointment?.employee ?? []),
    ]),
  );
  const profiles = new Catalogue<number>((index) => {
    const employee = employees[index];
    return JSON.stringify([
      named.has(index) ? index : NONE,
      [...employee.matchedTags],
      [...employee.excludedTags],
      employee.allowedZones,
      employee.forbiddenZones,
      employee.optionalZones,
      employee.mode,
    ]);
  });
  const demands = new Catalogue<number>((index) => {
    const { requiredTags, optionalTags, zones } = locations[index];
    return JSON.stringify([
      locations[index].employees,
      requiredTags,
      optionalTags,
      zones,
      ROUTING_MODES.filter((mode) => isCutOff(index, mode)),
    ]);
  });
  const column = integers(employees, (_, index) => profiles.numberOf(index));
  const row = integers(locations, (_, index) => demands.numberOf(index) * profiles.values.length);
  const surcharges = sharedFloats(demands.values.length * profiles.values.length).fill(Infinity);
  const gatesPassed = demands.values.map((index) => {
    const location = locations[index];
    let most = 0;
    profiles.values.forEach((member, profile) => {
      if (!isListed(member, location)) return;
      const employee = employees[member];
      const gates = [
        hasRequiredTags(employee, location),
        mayEnterZones(employee, location),
        !isCutOff(index, employee.mode),
      ];
      const passed = gates.includes(false) ? gates.indexOf(false) : gates.length;
      most = Math.max(most, passed);
      if (passed < gates.length) return;
      surcharges[row[index] + profile] =
        optionalTagsCost(employee, location) + optionalZonesCost(employee, location);
    });
    return most;
  });
  return {
    row,
    column,
    surcharges,
    gatesPassed: flags(locations, (_, index) => gatesPassed[demands.numberOf(index)]),
  };
}
