// Times and windows in seconds, with the checks that a location and a shift have in common.
import type { TimeWindow } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { asTimeAfter, toSeconds } from '../clock.ts';
import type { Findings } from '../findings.ts';
import type { Path } from '../path.ts';

export interface WrittenWindow {
  time_window?: string;
  hard_time_window?: string;
}

/** Hours and minutes parted by a dot. `1.06` is left alone: it is the usual way to say tomorrow at six. */
const DOTTED_TIME = /^(?:0?[2-9]|1\d|2[0-4])\.[0-5]\d$/;

function readTimes(text: string, path: Path, findings: Findings): number[] {
  const ends = text.split('-');
  if (ends.some((end) => DOTTED_TIME.test(end))) {
    const meant = ends.map((end) => (/^\d+\.\d\d$/.test(end) ? end.replace('.', ':').padStart(5, '0') : end));
    findings.warn(path, TEXTS.warnings.dottedTime(text, meant.join('-')));
  }
  return ends.map(toSeconds);
}

export const readTime = (text: string, path: Path, findings: Findings): number =>
  readTimes(text, path, findings)[0];

export function readSpan(text: string, path: Path, findings: Findings): { open: number; close: number } {
  const [open, close] = readTimes(text, path, findings);
  if (close < open) findings.fault(path, TEXTS.faults.endsBeforeStart(text, asTimeAfter(close, open)));
  return { open, close };
}

export function toWindow({ open, close }: { open: number; close: number }, isHard = false): TimeWindow {
  return { open, close, hardOpen: isHard ? open : -Infinity, hardClose: isHard ? close : Infinity };
}

/** A hard window on its own is also the soft one. `path` leads to the object with the two fields. */
export function readWindow(
  written: WrittenWindow,
  isHard: boolean | undefined,
  path: Path,
  findings: Findings,
): TimeWindow[] {
  const [soft, hard] = (['time_window', 'hard_time_window'] as const).map((field) => {
    const text = written[field];
    return text === undefined ? undefined : readSpan(text, [...path, field], findings);
  });
  if (!hard) return soft ? [toWindow(soft, isHard)] : [];
  const { open, close } = soft ?? hard;
  if (open < hard.open || close > hard.close)
    findings.fault([...path, 'hard_time_window'], TEXTS.faults.hardWindowTooNarrow);
  return [{ open, close, hardOpen: hard.open, hardClose: hard.close }];
}

export function readWindowList(
  list: WrittenWindow[],
  isHard: boolean | undefined,
  path: Path,
  findings: Findings,
): TimeWindow[] {
  const windows = list
    .flatMap((written, index) => readWindow(written, isHard, [...path, index], findings))
    .sort((first, second) => first.open - second.open);
  if (windows.some((window, index) => index > 0 && window.open < windows[index - 1].close)) {
    findings.fault(path, TEXTS.faults.windowsOverlap);
  }
  if (new Set(list.map((written) => written.hard_time_window === undefined)).size > 1) {
    findings.fault(path, TEXTS.faults.someWindowsHard);
  }
  return windows;
}
