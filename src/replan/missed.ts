// `now` and `missed`: how far the plan has been carried out, and what of it was not.
import type { Location } from '../../solver/model/index.ts';
import { TEXTS } from '../messages/index.ts';
import { addDays, daysBetween } from '../request/dates.ts';
import { toMoment } from '../request/moment.ts';
import type { Path } from '../request/path.ts';
import { type Draft, elapsedOn, hasBegun } from './draft.ts';
import { byKey, keyOf } from './ids.ts';
import { takeOut, type Visit, visitsByLocation } from './itinerary.ts';
import type { Replan } from './schema.ts';

type Naming = NonNullable<Replan['missed']>[number];

/** Time never runs back. Without `now`, a missed visit shows that its day is over. */
export function advanceNow({ replan, earlier, extensions, findings }: Draft): void {
  const before = earlier.request.extensions?.now;
  const said = replan.now ?? replan.extensions?.now;
  const implied = said ? [said] : (replan.missed ?? []).map(({ date }) => addDays(date, 1));
  const momentOf = (text: string) => toMoment(text, earlier.scenario.date);
  extensions.now = [...implied, ...(before ? [before] : [])]
    .map((text) => ({ text, ...momentOf(text) }))
    .sort((a, b) => b.day - a.day || b.timeS - a.timeS)
    .at(0)?.text;
  if (said && before && momentOf(said).day < momentOf(before).day)
    findings.warn(['now'], TEXTS.replan.nowIsLater(before));
}

/** A name that fits no visit is a fault at `path`. */
export function findVisit(
  planned: Map<string, Visit[]>,
  { id, date }: Naming,
  path: Path,
  { findings }: Draft,
) {
  const visits = planned.get(keyOf(id)) ?? [];
  const visit = visits.find(({ run }) => run.date === date);
  if (!visit)
    findings.fault(
      path,
      TEXTS.replan.notPlanned(
        id,
        date,
        visits.map(({ run }) => run.date),
      ),
    );
  return visit;
}

export function strikeMissed(draft: Draft): void {
  const planned = visitsByLocation(draft.runs);
  const named = (draft.replan.missed ?? []).map((naming, index) =>
    findVisit(planned, naming, ['missed', index], draft),
  );
  const missed = new Set(named.filter((visit) => visit !== undefined));
  const [entries, locations] = [byKey(draft.request.locations), byKey(draft.earlier.scenario.locations)];
  for (const visit of missed) {
    const { id, run, call } = visit;
    const [entry, location] = [entries.get(keyOf(id)), locations.get(keyOf(id))];
    if (!entry || !location) continue;
    takeOut(visit);
    if (elapsedOn(draft, run.date) < Infinity) entry.denied_days = [...(entry.denied_days ?? []), run.date];
    const { extensions } = entry;
    if (extensions?.appointments)
      extensions.appointments = extensions.appointments.filter(({ date }) => date !== run.date);
    // An interval finds its own number of visits.
    if (extensions?.every_days !== undefined) continue;
    const later = (planned.get(keyOf(id)) ?? []).filter((other) => other.run.date > run.date);
    const isGivenUp = !isWorthMakingUp(visit, later, location, draft);
    draft.drops.push({ id, visit_index: call.node.value.visit_index, fixed_drop: isGivenUp || undefined });
  }
}

/** Not where the next visit is nearer than the missed one, nor where the rest would have to crowd together. */
function isWorthMakingUp({ run }: Visit, later: Visit[], { gaps }: Location, draft: Draft): boolean {
  if (later.length === 0) return true;
  const [next] = later;
  if (hasBegun(draft, next.run, next.call)) return false;
  const { date: start, dayCount } = draft.earlier.scenario;
  const [missedDay, nextDay] = [run, next.run].map(({ date }) => daysBetween(start, date));
  const soonest = Math.max(missedDay + 1, toMoment(draft.extensions.now ?? start, start).day);
  return soonest - missedDay < nextDay - soonest && soonest + later.length * gaps.minDays < dayCount;
}
