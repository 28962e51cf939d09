// A location's visits: how many, on which days, and what dropping them costs.
import type { DaySet, Gaps, Location, Visit } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { PlacedLocation } from '../addresses.ts';
import { daysBetween } from '../dates.ts';
import { DEFAULT_PENALTIES, DEFAULTS } from '../defaults.ts';
import { LIMITS } from '../limits.ts';
import type { Path } from '../path.ts';
import type { RequestLocation } from '../schema/location.ts';
import { sizeOf } from './calendar.ts';
import type { Context } from './context.ts';
import { toTariff } from './tariffs.ts';

export interface Demand {
  count: number;
  mandatoryDays?: DaySet;
}

export function countVisits(location: PlacedLocation, path: Path, context: Context): Demand {
  if (location.type === 'base' || location.isLost) return { count: 0 };
  const mandatoryDays = readMandatoryDays(location, [...path, 'mandatory_days'], context);
  const needs = {
    visits: location.visits?.length ?? 0,
    mandatory_days: mandatoryDays ? sizeOf(mandatoryDays) : 0,
  };
  // Generated clients spell out the default of 1, whatever the lists say.
  const stated = location.visit_count === 1 ? undefined : location.visit_count;
  const everyDays = location.extensions?.every_days;
  if (everyDays !== undefined) {
    const countPath = [...path, 'visit_count'];
    if (stated !== undefined) context.findings.fault(countPath, TEXTS.faults.excludes('every_days'));
    else if (location.visit_count) context.findings.warn(countPath, TEXTS.idle.replacedBy('every_days'));
    // An estimate, by which employees are hired. The true count depends on their days.
    const { dayCount, workingDays } = context.calendar;
    const estimate = Math.min(Math.ceil(dayCount / everyDays), sizeOf(workingDays));
    return { count: Math.max(1, estimate, needs.visits), mandatoryDays };
  }
  const source = needs.visits > 0 ? 'visits' : 'mandatory_days';
  const count = stated ?? (needs[source] || 1);
  if (location.visit_count === 1 && count > 1) {
    context.findings.warn([...path, 'visit_count'], TEXTS.warnings.defaultCountOverruled(source, count));
  }
  for (const [field, needed] of Object.entries(needs)) {
    if (count >= needed) continue;
    const culprit = stated === undefined ? 'visits' : 'visit_count';
    context.findings.fault([...path, culprit], TEXTS.faults.fewerVisitsThan(count, field, needed));
  }
  return { count, mandatoryDays };
}

export function limitVisits(counts: number[], { findings }: Context): void {
  if (counts.reduce((sum, count) => sum + count, 0) > LIMITS.visits) {
    findings.refuse(['locations'], TEXTS.faults.tooManyVisits(LIMITS.visits));
  }
}

function readMandatoryDays(
  location: RequestLocation,
  path: Path,
  { calendar, findings }: Context,
): DaySet | undefined {
  const listed = calendar.setOf(location.mandatory_days);
  if (!listed) return undefined;
  const kept = calendar.where((day) => listed[day] === 1 && calendar.nonWorkingDays?.[day] !== 1);
  const ignored = listed.findIndex((member, day) => member !== kept[day]);
  if (ignored >= 0) findings.warn(path, TEXTS.warnings.mandatoryDayOff(calendar.dateOf(ignored)));
  return kept.includes(1) ? kept : undefined;
}

export function interpretVisits(location: RequestLocation, count: number, { calendar }: Context): Visit[] {
  const allowedDays = calendar.narrow(calendar.everyDay, location);
  const kinds = (location.visits?.length ? location.visits : [{}]).slice(0, count).map((own) => ({
    title: own.title,
    serviceS: own.service_duration_s ?? location.service_duration_s ?? 0,
    drop: own.drop,
    allowedDays: calendar.narrow(allowedDays, own),
    preferredDays: calendar.setOf(own.preferred_days) ?? calendar.setOf(location.preferred_days),
    fixedDrop: false,
  }));
  return Array.from({ length: count }, (_, index) => ({ ...kinds[index % kinds.length] }));
}

export function interpretGaps(location: RequestLocation, path: Path, { calendar, findings }: Context): Gaps {
  const {
    min_days_between_visits: minDays = 1,
    max_days_between_visits: maxDays = Infinity,
    penalty,
  } = location;
  if (minDays > maxDays) {
    findings.warn(
      [...path, 'min_days_between_visits'],
      TEXTS.warnings.contradicts('max_days_between_visits'),
    );
  }
  const lastVisitDay = location.last_visit_date
    ? daysBetween(calendar.start, location.last_visit_date)
    : undefined;
  if (lastVisitDay !== undefined && lastVisitDay >= 0) {
    findings.fault([...path, 'last_visit_date'], TEXTS.faults.lastVisitTooLate(calendar.start));
  }
  return {
    minDays,
    maxDays,
    tooSoon: toTariff(penalty?.min_days_between_visits, DEFAULT_PENALTIES.gap, 'per_day'),
    tooLate: toTariff(penalty?.max_days_between_visits, DEFAULT_PENALTIES.gap, 'per_day'),
    lastVisitDay,
    reachEnds: false,
    derived: false,
    everyDays: location.extensions?.every_days,
  };
}

export function interpretDrop(location: RequestLocation, count: number): Location['drop'] {
  const { drop = DEFAULTS.drop, visit_count: missed } = location.penalty ?? {};
  if (typeof drop === 'number' && drop < DEFAULTS.drop && !missed) {
    return { all: 0, fixed: 0, perVisit: drop / Math.max(1, count), rise: 0 };
  }
  const given = typeof drop === 'object' ? drop : { all: drop, ...missed };
  const { all, fixed, per_visit } = { all: 0, ...DEFAULT_PENALTIES.missedVisits, ...given };
  return { all, fixed, perVisit: per_visit, rise: 0 };
}
