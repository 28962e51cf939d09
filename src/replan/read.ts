// Checks what a replan is given: its own keys, and a result that may come from a file.
import Type from 'typebox';
import type { Report } from '../../solver/report/index.ts';
import { type Language, TEXTS } from '../messages/index.ts';
import { daysBetween } from '../request/dates.ts';
import { Findings } from '../request/findings.ts';
import type { PlanningRequest } from '../request/index.ts';
import { normalise } from '../request/normalise.ts';
import { employeeSchema } from '../request/schema/employee.ts';
import { locationSchema } from '../request/schema/location.ts';
import { id } from '../request/schema/parts.ts';
import { validatePart } from '../request/validate.ts';
import { keyOf, keysOf } from './ids.ts';
import { type Gist, type Replan, replanSchema } from './schema.ts';

export function readReplan(body: unknown, findings: Findings): Replan {
  const clean = normalise(body, replanSchema, [], findings);
  validatePart(clean, replanSchema, [], findings);
  findings.stopOnFaults();
  const replan = clean as Replan;
  for (const [list, schema] of [
    ['locations', locationSchema],
    ['employees', employeeSchema],
  ] as const) {
    replan.add?.[list]?.forEach((entry, index) => {
      validatePart(entry, schema, ['add', list, index], findings);
    });
  }
  findings.stopOnFaults();
  return replan;
}

export function gistOf({ period, now, missed, absences, add, remove, moves }: Replan): Gist {
  const count = (...lists: (unknown[] | undefined)[]) =>
    lists.flatMap((list) => list ?? []).length || undefined;
  return {
    period: period && true,
    now,
    missed: count(missed),
    absences: count(absences),
    added: count(add?.locations, add?.employees),
    removed: count(remove?.locations, remove?.employees),
    moves: count(moves),
  };
}

const nodeSchema = Type.Object({
  node: Type.Union([
    Type.Object({
      type: Type.Enum(['location']),
      value: Type.Object({ id: id(''), point: Type.Object({}) }),
    }),
    Type.Object({ type: Type.Enum(['break']), value: Type.Object({}) }),
  ]),
  arrival_time_s: Type.Number(),
  service_start_time_s: Type.Number(),
  departure_time_s: Type.Number(),
});

/** Only what a replan reads, so that the result of any release will do. */
const usedResultSchema = Type.Object({
  routes: Type.Array(
    Type.Object({
      date: Type.String({ format: 'date' }),
      employee_id: id(''),
      route: Type.Array(nodeSchema),
    }),
  ),
  dropped_locations: Type.Array(Type.Object({ id: id('') })),
  metrics: Type.Object({ total_cost: Type.Number() }),
});

export function checkResult(
  result: unknown,
  request: PlanningRequest,
  language: Language,
): asserts result is Report {
  const findings = new Findings({ result }, language);
  validatePart(result, usedResultSchema, ['result'], findings);
  findings.stopOnFaults();
  const { options, locations, employees } = request;
  const [places, team] = [keysOf(locations), employees && keysOf(employees)];
  (result as Report).routes.forEach(({ day, date, employee_id: employee, route }, index) => {
    const belongs =
      day === daysBetween(options.date, date) &&
      day < options.planning_days &&
      (team?.has(keyOf(employee)) ?? true) &&
      route.every(({ node }) => node.type === 'break' || places.has(keyOf(node.value.id)));
    if (!belongs) findings.refuse(['result', 'routes', index], TEXTS.replan.foreignResult);
  });
}
