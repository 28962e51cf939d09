// `period`: the request moves to other dates, and what was planned before them becomes its past.
import { TEXTS } from '../messages/index.ts';
import { addDays, daysBetween } from '../request/dates.ts';
import type { RequestLocation } from '../request/schema/location.ts';
import { redateDays } from './day-lists.ts';
import { type Draft, elapsedOn, forgetNumbers, isInPeriod } from './draft.ts';
import { keyOf } from './ids.ts';
import { visitsByLocation } from './itinerary.ts';

/** Periods this near in length hold the same number of visits, as the months of a year do. */
const ALIKE_LENGTHS = 1.15;

export function movePeriod(draft: Draft): void {
  const { replan, request, findings } = draft;
  const { date: from, dayCount } = draft.earlier.scenario;
  if (!replan.period) return;
  const { date = addDays(from, dayCount), planning_days: length = dayCount } = replan.period;
  if (date < from) findings.refuse(['period', 'date'], TEXTS.replan.periodGoesBack(from));
  if (date === from && length === dayCount) return;
  Object.assign(request.options, { date, planning_days: length });
  redateDays(request, from);
  if (elapsedOn(draft, date) <= 0) draft.extensions.now = undefined;

  const made = visitsByLocation(draft.runs.filter((run) => run.date < date));
  const overlaps = daysBetween(from, date) < dayCount;
  for (const location of request.locations) {
    const visits = made.get(keyOf(location.id)) ?? [];
    location.last_visit_date = visits.at(-1)?.run.date ?? location.last_visit_date;
    if (!overlaps || !location.visits?.length) continue;
    // The list of visits goes on from where it had got to.
    const done = visits.length % location.visits.length;
    location.visits = [...location.visits.slice(done), ...location.visits.slice(0, done)];
  }
  for (const run of draft.runs.filter(({ endsAway }) => endsAway)) {
    if (addDays(run.date, 1) === date)
      findings.warn(['period', 'date'], TEXTS.replan.startsDuringTrip(run.employeeId, date));
  }
  draft.runs = draft.runs.filter((run) => isInPeriod(draft, run.date));
  forgetNumbers(draft, () => true);

  if (Math.max(length / dayCount, dayCount / length) <= ALIKE_LENGTHS) return;
  const counted = request.locations.filter(hasPlainCount);
  for (const location of counted) keepFrequency(location, dayCount, length);
  if (counted.length > 0)
    findings.warn(['period', 'planning_days'], TEXTS.replan.countsScaled(dayCount, length));
}

const hasPlainCount = ({ type, visits, mandatory_days, extensions }: RequestLocation): boolean =>
  type !== 'base' && !visits?.length && !mandatory_days?.length && extensions?.every_days === undefined;

/** Where no whole count gives the same frequency, an interval does. */
function keepFrequency(location: RequestLocation, daysBefore: number, days: number): void {
  const count = location.visit_count ?? 1;
  const scaled = (count * days) / daysBefore;
  location.visit_count = Number.isInteger(scaled) ? scaled : undefined;
  if (location.visit_count) return;
  location.extensions = { ...location.extensions, every_days: Math.max(1, daysBefore / count) };
}
