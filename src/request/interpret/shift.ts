// One entry of `working_days`.
import type { Shift, TimeWindow } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { asTimeAfter, isTime } from '../clock.ts';
import { DEFAULT_PENALTIES, DEFAULTS } from '../defaults.ts';
import type { Findings } from '../findings.ts';
import type { Path } from '../path.ts';
import type { RequestWorkingDay } from '../schema/working-day.ts';
import { timeTariffs, toTariff } from './tariffs.ts';
import { readSpan, readTime, readWindowList, toWindow } from './windows.ts';

const ENDS = ['max_finish_time', 'hard_max_finish_time', 'max_duration_s', 'hard_max_duration_s'] as const;

export function interpretShift(entry: RequestWorkingDay, path: Path, findings: Findings): Shift {
  const starts = readStarts(entry, [...path, 'start_time'], findings);
  const [finishS, hardFinishS] = (['max_finish_time', 'hard_max_finish_time'] as const).map((field) =>
    readFinish(entry[field], starts[0].open, [...path, field], findings),
  );
  const { penalty } = entry;
  const shift = {
    starts,
    finishS,
    hardFinishS: entry.hard_window ? Math.min(finishS, hardFinishS) : hardFinishS,
    minDurationS: entry.min_duration_s ?? 0,
    maxDurationS: entry.max_duration_s ?? DEFAULTS.maxDurationS,
    hardMaxDurationS: entry.hard_max_duration_s ?? DEFAULTS.hardMaxDurationS,
    ...timeTariffs(penalty),
    cost: entry.cost ?? 0,
    minStops: entry.minimal_stops ?? 0,
    maxStops: entry.maximal_stops || Infinity,
    stopLack: toTariff(penalty?.stop_lack, DEFAULT_PENALTIES.stopLack, 'per_stop'),
    stopExcess: toTariff(penalty?.stop_excess, DEFAULT_PENALTIES.stopExcess, 'per_stop'),
    maxMileageM: (entry.max_mileage_km ?? Infinity) * 1000,
    mileageExcess: toTariff(penalty?.max_mileage, DEFAULT_PENALTIES.mileage, 'km', 1000),
  };
  checkBounds(entry, shift, path, findings);
  return shift;
}

function readStarts(
  { start_time: start, hard_window: isHard }: RequestWorkingDay,
  path: Path,
  findings: Findings,
): TimeWindow[] {
  if (typeof start !== 'string') {
    if (start.length === 0) findings.refuse(path, TEXTS.shape.tooFewEntries(1));
    return readWindowList(start, isHard, path, findings);
  }
  const span = isTime(start)
    ? { open: readTime(start, path, findings), close: Infinity }
    : readSpan(start, path, findings);
  return [toWindow(span, isHard)];
}

function readFinish(text: string | undefined, startS: number, path: Path, findings: Findings): number {
  if (text === undefined) return Infinity;
  const finishS = readTime(text, path, findings);
  if (finishS < startS)
    findings.fault(path, TEXTS.faults.endsBeforeStart(text, asTimeAfter(finishS, startS)));
  return finishS;
}

function checkBounds(entry: RequestWorkingDay, shift: Shift, path: Path, findings: Findings): void {
  if (ENDS.every((field) => entry[field] === undefined)) findings.warn(path, TEXTS.warnings.endlessShift);
  // A default that is spelt out says no more than one that is left out.
  const areBothChosen =
    shift.maxDurationS !== DEFAULTS.maxDurationS && shift.hardMaxDurationS !== DEFAULTS.hardMaxDurationS;
  if (areBothChosen && shift.hardMaxDurationS < shift.maxDurationS) {
    findings.fault([...path, 'hard_max_duration_s'], TEXTS.faults.below('max_duration_s'));
  }
  if (shift.minDurationS > shift.maxDurationS) {
    findings.warn([...path, 'min_duration_s'], TEXTS.warnings.contradicts('max_duration_s'));
  }
  if (shift.minStops > shift.maxStops)
    findings.warn([...path, 'minimal_stops'], TEXTS.warnings.contradicts('maximal_stops'));
}
