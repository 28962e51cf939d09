// Warns where the calendar cannot give a location the visits that it asks for.
import type { DaySet, Location } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Context } from '../interpret/context.ts';
import { lacksRhythm } from '../interpret/even-spread.ts';

export function checkRhythms(locations: Location[], staffedDays: DaySet, context: Context): void {
  const { request, calendar, findings } = context;
  locations.forEach((location, index) => {
    const { visits, gaps, mandatoryDays } = location;
    const path = ['locations', index];
    const isClosed = (day: number) => !staffedDays[day] || !visits.some((visit) => visit.allowedDays[day]);
    const closed = mandatoryDays?.findIndex((member, day) => member === 1 && isClosed(day)) ?? -1;
    if (closed >= 0)
      findings.warn([...path, 'mandatory_days'], TEXTS.warnings.mandatoryDayClosed(calendar.dateOf(closed)));

    // An interval has no count to conflict with, and an appointment that cannot be kept has a warning of its own.
    const isLost = visits.some(({ appointment }) => appointment && isClosed(appointment.day));
    if (isLost || (gaps.everyDays !== undefined && visits.some((visit) => visit.appointment))) return;
    const fitting = countFitting(location, staffedDays, 1);
    if (visits.length > 1 && fitting < visits.length) {
      findings.warn([...path, 'visit_count'], TEXTS.warnings.tooFewDays(visits.length, fitting));
    } else if (countFitting(location, staffedDays, gaps.minDays) < fitting) {
      const conflict = TEXTS.warnings.gapsDoNotFit(visits.length, gaps.minDays, calendar.dayCount);
      findings.warn([...path, 'min_days_between_visits'], conflict);
    }
  });
  const loose = request.extensions?.even_spread ? [] : locations.filter(lacksRhythm);
  if (loose.length > 0) findings.warn(['locations'], TEXTS.warnings.mayBunch(loose.length, loose[0].id));
}

/** Puts each visit, in order, on its earliest open day. */
function countFitting({ visits, gaps }: Location, staffedDays: DaySet, minDays: number): number {
  let earliest = Math.max(0, (gaps.lastVisitDay ?? -Infinity) + minDays);
  let fitting = 0;
  for (const { allowedDays } of visits) {
    let day = earliest;
    while (day < staffedDays.length && !(allowedDays[day] && staffedDays[day])) day++;
    if (day >= staffedDays.length) continue;
    fitting++;
    earliest = day + minDays;
  }
  return fitting;
}
