// Decides which of a location's visits each entry of an earlier plan is.
import { TEXTS } from '../../messages/index.ts';
import type { ScenarioContext } from './context.ts';
import type { Entry, MadeMention, Mention, Mentions } from './mentions.ts';
import { type OpenDaysFinder, openDaysFinder } from './open-days.ts';
import { numberByGaps } from './visit-numbers.ts';

/** The visit index of each entry that is kept. */
export type VisitNumbers = Map<Entry, number>;

/** Also sets `fixedDrop` on the visits that are pinned out. */
export function numberVisits(mentions: Map<number, Mentions>, context: ScenarioContext): VisitNumbers {
  const numbers: VisitNumbers = new Map();
  const openDaysOf = openDaysFinder(context);
  for (const [location, own] of mentions) numberLocation(location, own, numbers, openDaysOf, context);
  return numbers;
}

function numberLocation(
  index: number,
  { made, dropped }: Mentions,
  numbers: VisitNumbers,
  openDaysOf: OpenDaysFinder,
  { locations, findings }: ScenarioContext,
): void {
  const location = locations[index];
  const { id, visits, gaps } = location;
  const isStated = (mention: Mention) => mention.index !== undefined;
  // The sender cannot know how many visits an interval or a new appointment leaves room for.
  const isQuiet = gaps.everyDays !== undefined || visits.some((visit) => visit.appointment);
  const taken = new Set<number>();
  let lowestFree = 0;

  function claim({ entry, path }: Mention, wanted: number | undefined): void {
    while (taken.has(lowestFree)) lowestFree++;
    const number = wanted ?? lowestFree;
    if (taken.has(number)) findings.fault(path, TEXTS.faults.visitTwice(id, number));
    else if (number < visits.length) {
      taken.add(number);
      numbers.set(entry, number);
    } else if (!isQuiet) findings.warn(path, TEXTS.warnings.visitGone(id, visits.length));
  }

  // Stated indexes go first, so that the other entries fill what is left.
  for (const mention of made.filter(isStated)) claim(mention, mention.index);
  for (const mention of dropped.filter(isStated)) {
    const isOutdated = taken.has(mention.index ?? -1) || made.length >= visits.length;
    if (isOutdated && made.length > 0 && !mention.isPinned)
      findings.warn(mention.path, TEXTS.idle.alreadyPlanned);
    else claim(mention, mention.index);
  }
  const suited = made.every(isStated) ? [] : numberByGaps(location, made, openDaysOf(location).free, taken);
  const inTurn = [...made.entries()].filter(([, mention]) => !isStated(mention));
  // Where entries outnumber the visits, those that must move anyway are left out first, and no pinned one is.
  const holdOf = ({ isPinned, isStranded }: MadeMention) => (isPinned ? 2 : Number(!isStranded));
  if (made.length > visits.length) inTurn.sort(([, a], [, b]) => holdOf(b) - holdOf(a));
  const kept = inTurn.slice(0, visits.length - taken.size).sort(([a], [b]) => a - b);
  for (const [place, mention] of [...kept, ...inTurn.slice(kept.length)]) claim(mention, suited?.[place]);
  for (const mention of dropped.filter((each) => !isStated(each))) claim(mention, undefined);

  for (const { entry, isPinned } of dropped) {
    const number = numbers.get(entry);
    if (number !== undefined && isPinned) visits[number].fixedDrop = true;
  }
}
