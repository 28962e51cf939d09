// Names the locations whose gaps are broken, and those that are overdue when the period ends.
import type { Gaps, Scenario } from '../model/scenario.ts';
import { dateOf } from './dates.ts';
import { writePlace } from './routes.ts';
import type { BrokenGap, OverdueLocation } from './schema.ts';
import type { TimedPlan } from './timed-plan.ts';

export function writeBrokenGaps({ scenario, made }: TimedPlan): BrokenGap[] {
  return scenario.locations.flatMap((location, index) => {
    const { minDays, maxDays } = location.gaps;
    const days = [...dayBefore(location.gaps), ...made[index].map((visit) => visit.day)];
    return days.slice(1).flatMap((day, place) => {
      const gap = day - days[place];
      if (gap >= minDays && gap <= maxDays) return [];
      return {
        ...writePlace(location),
        from_date: dateOf(scenario, days[place]),
        to_date: dateOf(scenario, day),
        days: gap,
        min_days: minDays,
        ...(maxDays < Infinity && { max_days: maxDays }),
      };
    });
  });
}

/** `even_spread` may have moved the last visit's day, so there it is no fact to report. */
const dayBefore = ({ lastVisitDay, derived }: Gaps): number[] =>
  lastVisitDay === undefined || derived ? [] : [lastVisitDay];

export function writeOverdue({ scenario, made }: TimedPlan): OverdueLocation[] {
  const overdue = scenario.locations.flatMap((location, index) => {
    const lastDay = made[index].at(-1)?.day ?? location.gaps.lastVisitDay;
    const dueDay = findMissedDueDay(scenario, location.gaps, lastDay, location.visits.length > 0);
    if (dueDay === undefined) return [];
    return {
      ...writePlace(location),
      ...(lastDay !== undefined && { last_visit_date: dateOf(scenario, lastDay) }),
      due_date: dateOf(scenario, dueDay),
      days_overdue: scenario.dayCount - dueDay,
    };
  });
  return overdue.sort((a, b) => b.days_overdue - a.days_overdue);
}

/** Nothing if a visit on the day after the period would still keep the longest gap. */
function findMissedDueDay(
  { dayCount }: Scenario,
  { everyDays, maxDays, derived }: Gaps,
  lastDay: number | undefined,
  wasDue: boolean,
): number | undefined {
  if (lastDay === undefined) return everyDays !== undefined && wasDue ? 0 : undefined;
  if (derived || dayCount - lastDay <= maxDays) return undefined;
  return lastDay + Math.round(everyDays ?? maxDays);
}
