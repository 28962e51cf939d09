// Places `initial_routes` on the employees' days, and marks the days that they fix.
import type { DaySet } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Path } from '../path.ts';
import type { InitialRoute } from '../schema/earlier-plan.ts';
import type { ScenarioContext } from './context.ts';
import { readNight, withEveningFixed, withTripsFixed } from './nights-away.ts';
import { countPastNodes, readNow } from './now.ts';

export interface PlacedRoute {
  given: InitialRoute;
  path: Path;
  employee: number;
  /** How many of its nodes began before `now`. */
  pastNodes: number;
  endsAway: boolean;
}

export function placeEarlierRoutes(context: ScenarioContext): PlacedRoute[] {
  const routes = placeRoutes(context);
  byEmployee(routes, context).forEach((own, employee) => {
    const fixedDays = withTripsFixed(findFixedDays(employee, own, context), own);
    context.employees[employee].fixedDays = withEveningFixed(fixedDays, own, context);
    const given = own.map((route) => route.given);
    countPastNodes(given, readNow(context)).forEach((count, index) => {
      own[index].pastNodes = count;
    });
  });
  return routes;
}

export function byEmployee(routes: PlacedRoute[], { employees }: ScenarioContext): PlacedRoute[][] {
  const lists = employees.map((): PlacedRoute[] => []);
  for (const route of routes) lists[route.employee].push(route);
  return lists;
}

/** The routes that lie in the period, by day and run. */
function placeRoutes(context: ScenarioContext): PlacedRoute[] {
  const { request, calendar, employees, employeeIds, findings } = context;
  const routes = (request.initial_routes ?? []).flatMap((given, index) => {
    const path = ['initial_routes', index];
    const { employee_id: id, day, date } = given;
    if (id === undefined && employees.length > 1)
      findings.fault([...path, 'employee_id'], TEXTS.faults.employeeNeeded);
    const employee = id === undefined ? 0 : employeeIds.find(id);
    if (employee === undefined) findings.warn([...path, 'employee_id'], TEXTS.warnings.employeeGone(id));
    if (day >= calendar.dayCount) {
      findings.warn([...path, 'day'], TEXTS.warnings.routeOutsidePeriod);
      return [];
    }
    if (date !== undefined && date !== calendar.dateOf(day)) {
      findings.warn([...path, 'date'], TEXTS.warnings.routeDateDiffers(day, calendar.dateOf(day)));
    }
    if (employee === undefined) return [];
    const endsAway = readNight(given, path, employees[employee], context);
    return [{ given, path, employee, pastNodes: 0, endsAway }];
  });
  const runOf = ({ given }: PlacedRoute) => given.run_number ?? Number.MAX_SAFE_INTEGER;
  return routes.sort((first, second) => first.given.day - second.given.day || runOf(first) - runOf(second));
}

/** Those of fixed shifts and fixed routes, and the empty days between two fixed routes. */
function findFixedDays(
  employee: number,
  routes: PlacedRoute[],
  context: ScenarioContext,
): DaySet | undefined {
  const { request, calendar, employees, findings } = context;
  if (request.options.fixed) return calendar.everyDay;
  const fixedShifts = employees[employee].fixedDays;
  const fixed = routes.filter(({ given }) => given.fixed).map(({ given }) => given.day);
  if (fixed.length === 0) return fixedShifts;
  const worked = new Set(routes.filter(({ given }) => given.route.length > 0).map(({ given }) => given.day));
  const isEmptyBetween = (day: number) => day > fixed[0] && day < fixed[fixed.length - 1] && !worked.has(day);
  const closed = employees[employee].shifts.filter(
    (shift, day) => shift && !fixedShifts?.[day] && !fixed.includes(day) && isEmptyBetween(day),
  );
  // A past that is sent back has an idle day here and there. More than that is hardly meant.
  if (closed.length > new Set(fixed).size) {
    const { path } = routes.findLast(({ given }) => given.fixed) ?? routes[0];
    findings.warn([...path, 'fixed'], TEXTS.warnings.daysClosedBetween(closed.length));
  }
  return calendar.where((day) => fixedShifts?.[day] === 1 || fixed.includes(day) || isEmptyBetween(day));
}
