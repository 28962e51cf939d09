// `initial_routes` as earlier days. It also marks the employees' fixed days and the visits pinned out.
import type { DaySet, EarlierDay, EarlierRun } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Path } from '../path.ts';
import type { InitialRoute } from '../schema/earlier-plan.ts';
import type { ScenarioContext } from './context.ts';
import { readNodes } from './earlier-nodes.ts';
import { numberVisits, type VisitNumbers } from './earlier-visits.ts';

export interface PlacedRoute {
  given: InitialRoute;
  path: Path;
  employee: number;
}

export function interpretEarlierPlan(context: ScenarioContext): EarlierDay[] {
  const routes = placeRoutes(context);
  const numbers = numberVisits(routes, context);
  const routesByEmployee = context.employees.map((): PlacedRoute[] => []);
  for (const route of routes) routesByEmployee[route.employee].push(route);
  return routesByEmployee.flatMap((own, employee) => {
    context.employees[employee].fixedDays = findFixedDays(employee, own, context);
    const days = [...new Set(own.map(({ given }) => given.day))].map((day) => {
      const runs = readRuns(
        own.filter(({ given }) => given.day === day),
        numbers,
        context,
      );
      return { employee, day, runs };
    });
    return days.filter(({ runs }) => runs.length > 0);
  });
}

/** The routes that lie in the period, by day and run. */
function placeRoutes({
  request,
  calendar,
  employees,
  employeeIds,
  findings,
}: ScenarioContext): PlacedRoute[] {
  const routes = (request.initial_routes ?? []).flatMap((given, index) => {
    const path = ['initial_routes', index];
    const { employee_id: id, day, date } = given;
    if (id === undefined && employees.length > 1)
      findings.fault([...path, 'employee_id'], TEXTS.faults.employeeNeeded);
    const employee = id === undefined ? 0 : employeeIds.require(id, [...path, 'employee_id']);
    if (day >= calendar.dayCount) {
      findings.warn([...path, 'day'], TEXTS.warnings.routeOutsidePeriod);
      return [];
    }
    if (date !== undefined && date !== calendar.dateOf(day)) {
      findings.warn([...path, 'date'], TEXTS.warnings.routeDateDiffers(day, calendar.dateOf(day)));
    }
    return employee === undefined ? [] : [{ given, path, employee }];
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
  const { request, calendar, employees } = context;
  if (request.options.fixed) return calendar.everyDay;
  const fixedShifts = employees[employee].fixedDays;
  const fixed = routes.filter(({ given }) => given.fixed).map(({ given }) => given.day);
  if (fixed.length === 0) return fixedShifts;
  const worked = new Set(routes.filter(({ given }) => given.route.length > 0).map(({ given }) => given.day));
  const isEmptyBetween = (day: number) => day > fixed[0] && day < fixed[fixed.length - 1] && !worked.has(day);
  return calendar.where((day) => fixedShifts?.[day] === 1 || fixed.includes(day) || isEmptyBetween(day));
}

/** The runs of one day that still have a visit. */
function readRuns(routes: PlacedRoute[], numbers: VisitNumbers, context: ScenarioContext): EarlierRun[] {
  const employee = context.employees[routes[0].employee];
  const isFixed = employee.fixedDays?.[routes[0].given.day] === 1;
  const breaksLeft = new Set(employee.breaks.keys());
  const runs = routes.map(({ given, path }) => {
    if (given.actual_metrics && !isFixed)
      context.findings.warn([...path, 'actual_metrics'], TEXTS.idle.notFixed);
    return {
      nodes: readNodes(given.route, [...path, 'route'], { employee, isFixed, breaksLeft, numbers }, context),
      actualMetrics: isFixed ? given.actual_metrics : undefined,
    };
  });
  return runs.filter(({ nodes }) => nodes.some((node) => node.kind === 'visit'));
}
