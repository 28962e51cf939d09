// From a request, its result and a replan to the next request, which is an ordinary one. Nothing here searches.
import type { Scenario } from '../../solver/model/index.ts';
import type { Report } from '../../solver/report/index.ts';
import type { Language } from '../messages/index.ts';
import { Findings } from '../request/findings.ts';
import type { PlanningRequest, Warning } from '../request/index.ts';
import type { InitialDrop } from '../request/schema/earlier-plan.ts';
import type { Habit, Previous } from '../request/schema/previous.ts';
import { addAbsences } from './absences.ts';
import { type Draft, elapsedOn } from './draft.ts';
import { chooseEffort } from './effort.ts';
import { addEntries, nameHiredTeam, removeEntries } from './entries.ts';
import { cancel, traceEvents } from './events.ts';
import { findHabits, followHabits } from './habits.ts';
import { byKey, keyOf } from './ids.ts';
import { readRuns, writeRuns } from './itinerary.ts';
import { fitMatrices } from './matrices.ts';
import { advanceNow, strikeMissed } from './missed.ts';
import { moveVisits } from './moves.ts';
import { movePeriod } from './period.ts';
import { readReplan } from './read.ts';
import type { Replan } from './schema.ts';
import { allowStandIns, findRegulars, visitsAsUsual } from './stand-ins.ts';

export interface Replanned {
  request: PlanningRequest;
  /** In its clean form. */
  replan: Replan;
  /** Their paths are places in the replan. */
  warnings: Warning[];
}

/** Leaves its arguments unchanged. Throws an `InputError`. */
export function deriveRequest(
  earlier: Draft['earlier'],
  result: Report,
  body: unknown,
  language: Language,
): Replanned {
  const findings = new Findings(body, language);
  const draft = startDraft(earlier, result, readReplan(body, findings), findings);
  const planned = visitsAsUsual(draft);
  const habits = findHabits(planned, earlier);

  nameHiredTeam(draft);
  advanceNow(draft);
  strikeMissed(draft);
  movePeriod(draft);
  addEntries(draft);
  removeEntries(draft);
  followHabits(draft, planned, habits);
  const standIns = { own_limits: allowStandIns(draft), regulars: findRegulars(draft) };
  addAbsences(draft);
  moveVisits(draft);
  fitMatrices(draft);
  findings.stopOnFaults();

  const previous = { ...chooseEffort(draft, result), ...recall(draft, result, habits), ...standIns };
  const request = {
    ...draft.request,
    initial_routes: writeRuns(draft.runs, draft.request.options.date, (date) => elapsedOn(draft, date)),
    initial_dropped_locations: draft.drops,
    extensions: { ...draft.extensions, previous },
  };
  return { request, replan: draft.replan, warnings: findings.warnings() };
}

function startDraft(earlier: Draft['earlier'], result: Report, replan: Replan, findings: Findings): Draft {
  const { initial_routes, initial_dropped_locations, extensions, ...rest } = earlier.request;
  // `fixed` asked for the price of one plan, and `fixed_drops` lives on in the drops that it pinned.
  const { fixed, fixed_drops, ...options } = rest.options;
  const { gone_locations = [], gone_employees = [] } = extensions?.previous ?? {};
  return {
    replan,
    earlier,
    findings,
    request: structuredClone({ ...rest, options }),
    extensions: { ...extensions, ...replan.extensions },
    runs: readRuns(earlier.request, earlier.scenario, result),
    drops: readDrops(earlier.scenario, result),
    gone: { locations: [...gone_locations], employees: [...gone_employees] },
  };
}

function readDrops(scenario: Scenario, result: Report): InitialDrop[] {
  const locations = byKey(scenario.locations);
  return result.dropped_locations.map(({ id, visit_index }) => ({
    id,
    visit_index,
    fixed_drop: locations.get(keyOf(id))?.visits[visit_index]?.fixedDrop || undefined,
  }));
}

/** What the next request must know of this plan. Events from before its period are over, unless they were missed. */
function recall(
  { replan, earlier, request, gone }: Draft,
  result: Report,
  habits: Map<string, Habit>,
): Omit<Previous, 'own_limits' | 'regulars'> {
  const { previous } = earlier.request.extensions ?? {};
  const trace = traceEvents(result.routes, earlier.scenario.date, previous);
  const events = [...trace.events.values()];
  const isCurrent = ({ date }: { date: string }) => date >= request.options.date;
  const missed = new Set(replan.missed?.map(({ id, date }) => `${date} ${id}`));
  const neverMade = events.filter((event) => !isCurrent(event) && missed.has(`${event.date} ${event.id}`));
  // One that passed to another employee and was then made must not look as if it were gone.
  const over = new Set(events.filter((event) => !isCurrent(event)).map(({ uid }) => uid));
  const cancelled = trace.cancelled.filter(
    ({ uid, date }) => date >= earlier.scenario.date && !over.has(uid),
  );
  return {
    revision: (previous?.revision ?? 0) + 1,
    events: events.filter(isCurrent),
    cancelled: [...cancelled, ...neverMade.map(cancel)],
    habits: request.locations.flatMap(
      ({ id, extensions }) => (extensions?.every_days && habits.get(keyOf(id))) || [],
    ),
    gone_locations: gone.locations,
    gone_employees: gone.employees,
  };
}
