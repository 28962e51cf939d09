// A day ends by the start of the next working day, but before a weekend or at the end of the period that
// leaves days on end, and driving for days to a mistyped point costs less than dropping it.
import { DAY_S, type Employee, type Shift } from '../../../solver/model/index.ts';
import { DEFAULTS } from '../defaults.ts';

/** Ends every shift a day after it opens, as if another followed, unless the shift itself asks for longer. */
export function endShiftsWithinADay(employees: Employee[]): void {
  const shifts = new Set(employees.flatMap((employee) => employee.shifts));
  for (const shift of shifts) {
    if (shift && shift.hardFinishS === Infinity) shift.hardFinishS = latestFinish(shift);
  }
}

function latestFinish({ starts, finishS, maxDurationS, hardMaxDurationS }: Shift): number {
  const longest = Math.max(
    DAY_S,
    maxDurationS === DEFAULTS.maxDurationS ? 0 : maxDurationS,
    hardMaxDurationS === DEFAULTS.hardMaxDurationS ? 0 : hardMaxDurationS,
  );
  return Math.max(starts[starts.length - 1].open + longest, finishS < Infinity ? finishS : 0);
}
