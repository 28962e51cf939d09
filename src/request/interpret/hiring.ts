// The pool of default employees for a task that names none. The planner uses as many as is cheapest,
// so the pool has to be ample; but every member costs the search time, so it is not simply the limit.
import type { Location } from '../../../solver/model/index.ts';
import { toSeconds } from '../clock.ts';
import { DEFAULT_WORKING_DAY } from '../defaults.ts';
import { LIMITS } from '../limits.ts';
import type { RequestEmployee } from '../schema/employee.ts';
import { sizeOf } from './calendar.ts';
import type { Context } from './context.ts';

const SHIFT_OPEN = toSeconds(DEFAULT_WORKING_DAY.start_time);
const SHIFT_CLOSE = toSeconds(DEFAULT_WORKING_DAY.max_finish_time);
const LEG_ALLOWANCE_S = 1800;
/** Days never pack perfectly. */
const SLACK = 1.5;
/** For what hours do not show: distant towns, priorities, incompatible loads. */
const SPARE_EMPLOYEES = 20;

export function hirePool(locations: Location[], context: Context): RequestEmployee[] {
  const checkIns = locations.filter((location) => !location.isBase);
  const load = checkIns.reduce((sum, location) => sum + shareOfEmployee(location, context), 0);
  const ample = Math.min(checkIns.length, Math.ceil(SLACK * load) + SPARE_EMPLOYEES);
  const earlier = (context.request.initial_routes ?? []).reduce(
    (largest, route) => Math.max(largest, Number(route.employee_id) || 0),
    1,
  );
  return Array.from({ length: Math.min(LIMITS.employees, Math.max(ample, earlier)) }, (_, index) => ({
    id: index + 1,
  }));
}

/** How much of one employee a location takes up, on the days and in the hours that are open to it. */
function shareOfEmployee({ visits, windows, mandatoryDays }: Location, { calendar }: Context): number {
  const overlaps = windows.map(
    ({ open, close }) => Math.min(close, SHIFT_CLOSE) - Math.max(open, SHIFT_OPEN),
  );
  const openS = windows.length > 0 ? Math.max(1, ...overlaps) : SHIFT_CLOSE - SHIFT_OPEN;
  let share = 0;
  for (const { serviceS, allowedDays } of visits) {
    const openDays = (mandatoryDays ?? allowedDays).map(
      (member, day) => member & calendar.workingDays[day] & ~(calendar.nonWorkingDays?.[day] ?? 0),
    );
    share += Math.min(1, (serviceS + LEG_ALLOWANCE_S) / openS) / Math.max(1, sizeOf(openDays));
  }
  return Math.min(1, share);
}
