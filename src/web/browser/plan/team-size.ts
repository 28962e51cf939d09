// Whether the team fits the work, judged by hours alone: skills and distances may ask for more people.
import type { DroppedLocation } from '../api/types.ts';
import { type Plan, teamOf } from './plan.ts';

/** No plan fills every shift to the minute. */
const FULL_LOAD = 0.9;
/** Below this, visits that find no time are shut out by rules, and more people of the same kind would not help. */
const BUSY_LOAD = 0.6;
const OVERWORK = 1.02;

const FOR_WANT_OF_ROOM: DroppedLocation['drop_code'][] = [
  'NO_TIME_LEFT',
  'NO_HOURS_LEFT_IN_WEEK',
  'NO_CAPACITY_LEFT',
  'NO_RUN_LEFT',
];

export interface TeamSize {
  verdict: 'small' | 'uneven' | 'right' | 'large';
  /** Worked time as a share of all the shifts. */
  load: number;
  /** The visits for which nobody has room. */
  unplaced: number;
  size: number;
  needed: number;
}

/** A team that the planner hired is as large as it needs to be, so it is not judged. */
export function judgeTeam(plan: Plan): TeamSize | undefined {
  const { request, result, totals } = plan;
  const size = request.employees && teamOf(plan).length;
  if (!size || totals.visits === 0) return undefined;
  const load = result.metrics.general_utilization;
  const unplaced = result.dropped_locations.filter(({ drop_code }) =>
    FOR_WANT_OF_ROOM.includes(drop_code),
  ).length;
  const facts = { load, unplaced, size };
  if (unplaced > 0 && load < BUSY_LOAD) return { ...facts, verdict: 'uneven', needed: size };
  if (unplaced > 0 || load > OVERWORK) {
    const needed = Math.ceil(size * Math.max(1, load) * (1 + unplaced / totals.visits));
    return { ...facts, verdict: 'small', needed };
  }
  const needed = Math.min(size, Math.max(1, Math.ceil((size * load) / FULL_LOAD)));
  return { ...facts, verdict: needed < size ? 'large' : 'right', needed };
}
