// `initial_routes` as earlier days. It also marks the visits that are pinned out.
import type { EarlierDay, EarlierRun } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { ScenarioContext } from './context.ts';
import { readNodes } from './earlier-nodes.ts';
import { byEmployee, type PlacedRoute } from './earlier-routes.ts';
import { numberVisits, type VisitNumbers } from './earlier-visits.ts';
import type { Mentions } from './mentions.ts';
import { readNow } from './now.ts';

export function interpretEarlierPlan(
  routes: PlacedRoute[],
  mentions: Map<number, Mentions>,
  context: ScenarioContext,
): EarlierDay[] {
  const numbers = numberVisits(mentions, context);
  return byEmployee(routes, context).flatMap((own, employee) => {
    const days = [...new Set(own.map(({ given }) => given.day))].map((day) => {
      const sameDay = own.filter(({ given }) => given.day === day);
      const runs = readRuns(sameDay, numbers, context);
      return { employee, day, runs, ...(sameDay.some((route) => route.endsAway) && { endsAway: true }) };
    });
    return days.filter(({ runs }) => runs.length > 0);
  });
}

/** The runs of one day that still have a visit. */
function readRuns(routes: PlacedRoute[], numbers: VisitNumbers, context: ScenarioContext): EarlierRun[] {
  const employee = context.employees[routes[0].employee];
  const isFixed = employee.fixedDays?.[routes[0].given.day] === 1;
  const isToday = routes[0].given.day === readNow(context)?.day;
  const breaksLeft = new Set(employee.breaks.keys());
  const runs = routes.map(({ given, path, pastNodes }) => {
    const isSettled = isFixed || pastNodes === given.route.length;
    if (given.actual_metrics && !isSettled)
      context.findings.warn([...path, 'actual_metrics'], TEXTS.idle.notFixed);
    const day = { employee, isFixed, isToday, pastNodes, breaksLeft, numbers };
    return {
      nodes: readNodes(given.route, [...path, 'route'], day, context),
      actualMetrics: isSettled ? given.actual_metrics : undefined,
    };
  });
  return runs.filter(({ nodes }) => nodes.some((node) => node.kind === 'visit'));
}
