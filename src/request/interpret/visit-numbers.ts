// Where only some of a location's visits have a day, finds which of its visits those should be.
import type { DaySet, Location } from '../../../solver/model/index.ts';

export interface DatedVisit {
  day: number;
  /** Its number, if that is settled. */
  index?: number;
}

/** In days by which gaps are broken. Evenness only breaks ties. */
const LOST_VISIT = 1e6;
const UNEVENNESS = 1e-6;

/**
 * Numbers the visits, given in order of day, so that the others fit between them and keep the gaps as well as they can.
 * Returns nothing if they are too many, or if the settled numbers leave no way.
 */
export function numberByGaps(
  location: Location,
  dated: DatedVisit[],
  openDays: DaySet,
  taken: ReadonlySet<number> = new Set(),
): number[] | undefined {
  const spare = location.visits.length - dated.length;
  if (spare < 0) return undefined;
  const priceOf = stretchPricer(location, openDays);
  // By the number of other visits that come before the latest dated one.
  let totals = [0];
  const origins = dated.map(({ day, index: settled }, place) => {
    const before = dated[place - 1]?.day;
    const room = Math.max(0, day - (before ?? -1) - 1);
    const next = new Array<number>(Math.min(spare + 1, totals.length + room)).fill(Infinity);
    const origin = next.map(() => 0);
    for (let others = 0; others < next.length; others++) {
      const index = place + others;
      if (settled === undefined ? taken.has(index) : index !== settled) continue;
      const misfit = location.visits[index].allowedDays[day] ? 0 : LOST_VISIT;
      for (
        let earlier = Math.max(0, others - room);
        earlier <= others && earlier < totals.length;
        earlier++
      ) {
        const total = totals[earlier] + misfit + priceOf(before, day, others - earlier);
        if (total < next[others]) [next[others], origin[others]] = [total, earlier];
      }
    }
    totals = next;
    return origin;
  });

  const closed = totals.map((total, others) => total + priceOf(dated.at(-1)?.day, undefined, spare - others));
  const least = Math.min(...closed);
  if (least === Infinity) return undefined;
  const numbers: number[] = [];
  for (let place = dated.length - 1, others = closed.indexOf(least); place >= 0; place--) {
    numbers[place] = place + others;
    others = origins[place][others];
  }
  return numbers;
}

/** Prices `count` visits between two days. A missing day is an end of the period. */
function stretchPricer({ gaps, visits }: Location, openDays: DaySet) {
  const dayCount = openDays.length;
  const ideal = gaps.everyDays ?? dayCount / visits.length;
  const openBefore = [0];
  for (const isOpen of openDays) openBefore.push(openBefore[openBefore.length - 1] + isOpen);

  return (from: number | undefined, to: number | undefined, count: number): number => {
    const room = Math.max(0, openBefore[to ?? dayCount] - openBefore[(from ?? -1) + 1]);
    const last = from ?? gaps.lastVisitDay;
    const ends = Number(last === undefined) + Number(to === undefined);
    const span = (to ?? dayCount) - (last ?? -1);
    const tooSoon = (count + 1 - ends) * gaps.minDays + ends - span;
    const tooLate = ends === 0 || gaps.reachEnds ? span - (count + 1) * gaps.maxDays : 0;
    const unevenness = (span - (count + 1 - ends / 2) * ideal) ** 2 / (count + 1);
    return LOST_VISIT * Math.max(0, count - room) + Math.max(0, tooSoon, tooLate) + UNEVENNESS * unevenness;
  };
}
