// Takes a request through reading, search and report in this thread, by a count of iterations.
import { compileProblem, coordinateSearches, finishPlan, searchSlice } from '../../solver/index.ts';
import { writeReport } from '../../solver/report/index.ts';
import { MESSAGES } from '../../src/messages/index.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { travelWithoutRouter } from '../../src/travel/index.ts';

export { visitsOf } from '../solver/support/reading.ts';

/** A clock that stands still, and no stop. */
export const UNHURRIED = { now: () => 0, stopped: () => false };

export function compileRequest(request, language = 'en') {
  const accepted = acceptRequest(request, language);
  const travel = travelWithoutRouter(accepted.scenario, accepted.tables);
  return { ...accepted, travel, problem: compileProblem(accepted.scenario, travel) };
}

/** Every stage's outcome. The request's own `extensions` beat the settings given here. */
export async function solveInStages(request, { language = 'en', ...settings } = {}) {
  const { request: clean, scenario, travel, problem, warnings } = compileRequest(request, language);
  const { iterations = 300, seed = 1, searches = 1 } = { ...settings, ...clean.extensions };

  const searched = await coordinateSearches(
    problem,
    { iterations, seed, searches },
    { ...UNHURRIED, startedAt: 0, run: async (slice) => searchSlice(problem, slice, UNHURRIED) },
  );
  const finished = finishPlan(problem, searched.plan, UNHURRIED);
  const report = writeReport(scenario, travel, finished.schedule, MESSAGES[language].report);
  return { scenario, travel, warnings, problem, searched, finished, report };
}

/** The result, with the request's warnings before the plan's. */
export async function plan(request, settings?) {
  const { report, warnings } = await solveInStages(request, settings);
  return { ...report, warnings: [...warnings, ...report.warnings] };
}

/** The result for given routes, which `options.fixed` keeps as they are. */
export function priceRoutes(request, routes) {
  const options = { ...request.options, fixed: true };
  return plan(
    { ...request, options, initial_routes: routes, initial_dropped_locations: [] },
    { iterations: 1 },
  );
}
