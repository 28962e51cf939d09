// Turns a finished task and one new location into a task that starts from the finished plan.
import type { Scenario } from '../../solver/model/index.ts';
import type { Report, Route } from '../../solver/report/index.ts';
import { type Language, TEXTS } from '../messages/index.ts';
import { Findings } from '../request/findings.ts';
import {
  type AcceptedTask,
  acceptRequest,
  InputError,
  type PlanningRequest,
  type Warning,
} from '../request/index.ts';
import { isRecord } from '../request/path.ts';
import { SUGGESTION_COUNT } from './suggestions-schema.ts';

/** The new location is the task's last. */
export interface Question extends AcceptedTask {
  /** The task without it. */
  scenarioBefore: Scenario;
  result: Report;
  count: number;
  language: Language;
}

/** `body` is `{ location, count? }` or a bare location. Throws an `InputError`. */
export function poseQuestion(
  request: PlanningRequest,
  result: Report,
  body: unknown,
  language: Language,
): Question {
  const findings = new Findings(body, language);
  const { location, count } = readBody(body, findings);
  if (Object.keys(request.extensions?.matrices ?? {}).length > 0) {
    findings.refuse(['extensions', 'matrices'], TEXTS.suggestions.matrices);
  }
  // `options.fixed` only asks for a price; it does not mean that the plan is closed to new visits.
  const released = { ...request, options: { ...request.options, fixed: false } };
  const amended = acceptWithLocation(released, result, location, language);
  if (amended.scenario.locations[request.locations.length].isBase)
    findings.refuse(['location', 'type'], TEXTS.suggestions.base);
  const original = acceptRequest(released, language).scenario;
  const scenario = keepFixedDays(amended.scenario, original);
  // Where employees are hired, their pool grows with the locations.
  const employees = scenario.employees.slice(0, original.employees.length);
  const scenarioBefore = { ...scenario, locations: original.locations, employees };
  return { ...amended, scenario, scenarioBefore, result, count, language };
}

function readBody(body: unknown, findings: Findings): { location: object; count: number } {
  const fields = isRecord(body) && 'location' in body ? body : { location: body };
  if (!isRecord(fields.location)) findings.refuse(['location'], TEXTS.suggestions.notAnObject);
  const count = Number(fields.count ?? SUGGESTION_COUNT.default);
  if (!Number.isInteger(count) || count < 1 || count > SUGGESTION_COUNT.most)
    findings.refuse(['count'], TEXTS.suggestions.count(SUGGESTION_COUNT.most));
  return { location: fields.location, count };
}

/** Faults and warnings name the new location as the body does; the task's own warnings were given before. */
function acceptWithLocation(
  request: PlanningRequest,
  result: Report,
  location: object,
  language: Language,
): AcceptedTask {
  const place = `locations[${request.locations.length}]`;
  const rename = (text: string) => text.replace(place, 'location');
  const renamePath = ({ path, message }: Warning) => ({ path: rename(path), message });
  const amended = {
    ...request,
    locations: [...request.locations, location],
    initial_routes: result.routes.map(pinVisits),
    // Only a plan that names all of an interval's visits keeps their numbers.
    initial_dropped_locations: result.dropped_locations.map(({ id, visit_index }) => ({ id, visit_index })),
    extensions: { ...request.extensions, stability: undefined },
  };
  try {
    const accepted = acceptRequest(amended, language);
    return {
      ...accepted,
      warnings: accepted.warnings.filter(({ path }) => path.startsWith(place)).map(renamePath),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.kind, rename(error.message), error.details.map(renamePath));
  }
}

function pinVisits(run: Route) {
  const pins = { fixed_day: true, fixed_employee: true, undroppable: true };
  const route = run.route.map(({ node, ...times }) => {
    const isVisit = node.type === 'location' && node.value.type === 'check-in';
    return { node: isVisit ? { value: { ...node.value, ...pins } } : node, ...times };
  });
  return { ...run, route };
}

/** A result does not say which of its days the request had fixed. */
function keepFixedDays(scenario: Scenario, original: Scenario): Scenario {
  const employees = scenario.employees.map((employee, index) => ({
    ...employee,
    fixedDays: original.employees.at(index)?.fixedDays,
  }));
  return { ...scenario, employees };
}
