// Warns of fields that work as documented, but not as their sender most likely expects.
import { DAY_S, type Location } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { asTimeAfter } from '../clock.ts';
import type { ScenarioContext } from '../interpret/context.ts';
import type { Path } from '../path.ts';

export function warnOfMisreadings(context: ScenarioContext): void {
  const { request, locations, employees, findings } = context;
  const shifts = [...new Set(employees.flatMap((employee) => employee.shifts))].flatMap(
    (shift) => shift ?? [],
  );
  const reach = {
    open: shifts.reduce((least, { starts }) => Math.min(least, starts[0].open), Infinity),
    close: shifts.reduce((most, shift) => Math.max(most, Math.min(shift.finishS, shift.hardFinishS)), 0),
  };
  locations.forEach((location, index) => {
    if (location.isBase) return;
    checkTooFewVisits(location, ['locations', index], context);
    checkPreferredFee(location, ['locations', index], context);
    checkNightWindows(location, index, reach, context);
  });

  const ranked = locations.filter(({ priority }) => priority !== undefined);
  const isSpread = ({ gaps }: Location) =>
    gaps.minDays > 1 || gaps.maxDays < Infinity || request.extensions?.even_spread;
  const repeated = ranked.find((location) => location.visits.length > 1 && isSpread(location));
  if (repeated && ranked.some(({ priority }) => priority !== repeated.priority)) {
    findings.warn(['locations', locations.indexOf(repeated), 'priority'], TEXTS.warnings.priorityIsOrder);
  }
}

/** A longest gap that leaves room for a further visit was meant as an interval. */
function checkTooFewVisits(
  { visits, gaps }: Location,
  path: Path,
  { request, calendar, findings }: ScenarioContext,
): void {
  if (gaps.everyDays !== undefined || (visits.length + 1) * gaps.maxDays > calendar.dayCount) return;
  // Otherwise they may be a short course, and a lone visit's gap has a warning of its own.
  if (gaps.lastVisitDay === undefined && !request.extensions?.even_spread) return;
  findings.warn(
    [...path, 'max_days_between_visits'],
    TEXTS.warnings.gapWithoutCount(gaps.maxDays, visits.length, calendar.dayCount),
  );
}

function checkPreferredFee(location: Location, path: Path, { calendar, findings }: ScenarioContext): void {
  const { visits, preferredDaysMissed: fee } = location;
  if (fee.fixed === 0 || fee.perUnit > 0) return;
  const lists = [...new Set(visits.map((visit) => visit.preferredDays))];
  const preferred = calendar.everyDay.filter((_, day) => lists.some((days) => days?.[day])).length;
  if (preferred <= visits.length) return;
  findings.warn(
    [...path, 'penalty', 'preferred_days', 'fixed'],
    TEXTS.warnings.feeSteersNothing(preferred, visits.length),
  );
}

/** Windows that no shift reaches, but that one would if they lay in the next morning. */
function checkNightWindows(
  { windows }: Location,
  index: number,
  reach: { open: number; close: number },
  { request, findings }: ScenarioContext,
): void {
  const isMissed = windows.length > 0 && windows.every(({ close }) => close <= reach.open && close < DAY_S);
  if (!isMissed || reach.close === Infinity || windows[0].open + DAY_S >= reach.close) return;
  const field = request.locations[index].time_windows?.length ? 'time_windows' : 'time_window';
  const meant = [windows[0].open, windows[0].close].map((time) => asTimeAfter(time, DAY_S)).join('-');
  findings.warn(['locations', index, field], TEXTS.warnings.windowBeforeShifts(meant));
}
