// What holds for every request. Each check takes the stages of one solve.
import { expect } from 'vitest';
import { priceRoutes } from '../../support/plan.ts';
import { findCheaperInsertion } from './insertions.ts';
import { priceOf, violationsOf, visitsOf } from './reading.ts';

const ROUNDING = 0.01;

export function expectNoBrokenRule({ report }) {
  expect(violationsOf(report)).toEqual([]);
  expect(report.solver_status).not.toBe('UNFEASIBLE');
}

export function expectOnePrice({ finished, report }) {
  expect(finished.cost).toBeCloseTo(priceOf(report), 2);
}

export function expectOnlyPinsBreakRules({ scenario, report }) {
  const pinned = scenario.earlierDays.flatMap(({ employee, day, runs }) =>
    runs
      .flatMap((run) => run.nodes)
      .filter(
        (node) =>
          node.kind === 'visit' && (node.undroppable || scenario.employees[employee].fixedDays?.[day]),
      )
      .map((node) => `${scenario.locations[node.location].id} ${node.visitIndex}`),
  );
  const offenders = visitsOf(report).filter((visit) => visit.violations);
  expect(offenders.filter(({ id, visit_index }) => !pinned.includes(`${id} ${visit_index}`))).toEqual([]);
  expect(report.warnings.filter(({ message }) => /\bPIN\b/.test(message))).toEqual([]);
}

export function expectNoCheaperInsertion(stages) {
  expect(findCheaperInsertion(stages)).toBeUndefined();
}

export function expectNoDearerThan({ report }, earlier) {
  expect(priceOf(report)).toBeLessThan(priceOf(earlier) + ROUNDING);
}

export async function expectSameWhenFixed(request, { report }) {
  const timesOf = ({ routes }) =>
    routes.map(({ day, employee_id, route }) => ({
      day,
      employee_id,
      nodes: route.map((node) => [
        node.node.value,
        node.arrival_time_s.toFixed(2),
        node.service_start_time_s.toFixed(2),
      ]),
    }));
  const priced = await priceRoutes(request, report.routes);
  expect(timesOf(priced)).toEqual(timesOf(report));
  expect(Math.abs(priceOf(priced) - priceOf(report))).toBeLessThan(ROUNDING);
}
