// Places the breaks and pauses that a day needs.
import { LONG_VISIT_S } from '../model/long-visits.ts';
import { NodeKind } from '../model/problem.ts';
import { TOLERANCE } from '../model/tariff.ts';
import type { Itinerary } from '../state/itinerary.ts';
import type { Rest } from '../state/rests.ts';
import type { Timetable } from './timetable.ts';

const MOST_PLACES = 8;

/** A way to meet a break's rule, and how to take it back. */
type Way = [apply: () => void, undo: () => void];

/** Adds them to a day that is timed at `price`, and times it again. Returns the new price: Infinity if one has no place. */
export function takeBreaks(day: Itinerary, timetable: Timetable, price: number): number {
  return takeInTurn(day, timetable, price, isTight(day), []);
}

/** Around a pause or a long visit, the best place for one rest may leave none for the next. */
function isTight({ workday: { rests, pauses }, calls, size }: Itinerary): boolean {
  if (rests.length < 2) return false;
  return pauses.length > 0 || calls.some((call, index) => index < size && call.workS > LONG_VISIT_S);
}

/** Lists in `taken` the ways that it leaves applied. */
function takeInTurn(
  day: Itinerary,
  timetable: Timetable,
  price: number,
  looksAhead: boolean,
  taken: Way[],
): number {
  let current = price;
  for (let due = firstDue(day); due >= 0 && current < Infinity; due = firstDue(day)) {
    current = takeBreak(day, timetable, due, current, looksAhead, taken);
  }
  return current;
}

/** What the day would cost with the rests that are still due. They are taken back, but its times are not. */
function priceAhead(day: Itinerary, timetable: Timetable, price: number): number {
  const taken: Way[] = [];
  const ahead = takeInTurn(day, timetable, price, false, taken);
  for (const [, undo] of taken.reverse()) undo();
  return ahead;
}

/** Pauses go first, as they have no choice of time. */
function firstDue(day: Itinerary): number {
  const { rests } = day.workday;
  let workS = day.endS - day.startS;
  const taken: number[] = [];
  for (let index = 0; index < day.size; index++) {
    const call = day.calls[index];
    workS -= call.serviceS - call.workS;
    if (call.kind === NodeKind.break) taken.push(call.subject);
    else for (const rest of call.interruptions.rests) taken.push(rest);
  }
  const isDue = ({ afterWorkS, open, lapsesS }: Rest, index: number) =>
    !taken.includes(index) &&
    workS > afterWorkS + TOLERANCE &&
    day.startS < lapsesS - TOLERANCE &&
    day.endS > open + TOLERANCE;
  const pause = rests.findIndex((rest, index) => rest.pause && isDue(rest, index));
  return pause < 0 ? rests.findIndex(isDue) : pause;
}

function takeBreak(
  day: Itinerary,
  timetable: Timetable,
  due: number,
  priceWithout: number,
  looksAhead: boolean,
  taken: Way[],
): number {
  const { waitRate } = day.workday.visitor;
  const rest = day.workday.rests[due];
  const { places, waitS } = rankPlaces(day, rest);
  const floor = priceWithout - waitRate * (looksAhead ? waitS : Math.min(waitS, rest.durationS)) + TOLERANCE;
  let best = Infinity;
  let bestWay: Way | undefined;

  /** Leaves the way applied if nothing can beat it. */
  function isUnbeatable(way: Way): boolean {
    way[0]();
    const timed = timetable.plan(day);
    const price = looksAhead ? priceAhead(day, timetable, timed) : timed;
    if (price < best) [best, bestWay] = [price, way];
    if (price > floor) way[1]();
    return price <= floor;
  }

  // Places nearest the window go first, and one of them nearly always costs nothing.
  const taking = waysToTake(day, due, places.slice(0, MOST_PLACES));
  // A day that keeps clear of the window needs no break.
  const { notBeforeS, notAfterS } = day;
  const undo = () => Object.assign(day, { notBeforeS, notAfterS });
  const after: Way = [() => Object.assign(day, { notBeforeS: rest.lapsesS }), undo];
  const before: Way = [() => Object.assign(day, { notAfterS: rest.open }), undo];
  // At the same price, a day in one piece beats one that is split.
  const ways = rest.pause ? [before, after, ...taking] : [...taking, after, before];
  const isApplied = ways.some(isUnbeatable);
  if (!isApplied) bestWay?.[0]();
  if (bestWay) taken.push(bestWay);
  if (isApplied && !looksAhead) return best;
  const price = timetable.plan(day);
  return bestWay ? price : Infinity;
}

/** A break between two visits beats one inside a visit, which beats one before the day's work has begun. */
function waysToTake(day: Itinerary, due: number, places: number[]): Way[] {
  const at = (place: number): Way => [() => day.insertBreak(place, due), () => day.removeBreak(place)];
  const inside = waysInside(day, due);
  if (inside.length === 0) return places.map(at);
  const firstVisit = day.calls.findIndex(({ kind }) => kind === NodeKind.visit);
  return [
    ...places.filter((place) => place > firstVisit).map(at),
    ...inside,
    ...places.filter((place) => place <= firstVisit).map(at),
  ];
}

function waysInside(day: Itinerary, due: number): Way[] {
  return day.calls.slice(0, day.size).flatMap((call, index): Way[] => {
    const { interruptions } = call;
    const more = day.interruptionsWith(index, due);
    return more ? [[() => call.setInterruptions(more), () => call.setInterruptions(interruptions)]] : [];
  });
}

function rankPlaces({ calls, size, workday }: Itinerary, rest: Rest): { places: number[]; waitS: number } {
  const misfitS = [Infinity];
  const places: number[] = [];
  let waitS = calls[0].waitS;
  let last = size - 1;
  while (rest.pause?.splitsShift && !workday.fixed && calls[last].kind !== NodeKind.visit) last--;
  for (let index = 1; index < size; index++) {
    const freeS = calls[index - 1].startS + calls[index - 1].serviceS;
    misfitS.push(Math.max(0, rest.open - freeS, freeS - rest.close) - calls[index].waitS);
    if (index <= last) places.push(index);
    waitS += calls[index].waitS;
  }
  return { places: places.sort((a, b) => misfitS[a] - misfitS[b]), waitS };
}
