import type { Random } from '../../model/random.ts';

/** How the next insertions are to choose. The search varies it from step to step. */
export class InsertionPolicy {
  /** Make every visit that can be made, even where dropping it is cheaper for now. */
  forcesVisits = false;
  /** Take a drop to cost this share more than it does. Visits that are not worth a detour alone may be so together. */
  dropMarkup = 0;
  /** Keep every window, shift and gap, even the soft ones. */
  keepsSoftLimits = false;
  /** Ignore what hiring costs, so that an idle employee gets a chance. */
  hiresFreely = false;
  /** Take estimates at their word. The step is still judged by its exact price. */
  trustsEstimates = false;
  /** Price every place exactly, trustsEstimates no estimate. */
  exhaustive = false;
  /** Look at every employee, not only those nearby. */
  asksEveryone = false;
  /** The chance of overlooking a position, and a whole route. */
  blink = 0;
  routeBlink = 0;
  /** Repeat a visit after whole weeks, where its gaps allow that. */
  steadyWeekdays = false;
  /** Give up early on what looks dear. */
  prunes = false;
  /** Offer a location that has one visitor only to the one who had it. */
  keepsEmployee = false;
  /** An employee who is to take nothing. */
  banned = -1;
  /** A location that is put back before the others of its priority. */
  leading = -1;
  /** Visits that are to stay out for now. */
  readonly withheld = new Set<number>();

  constructor(private readonly random: Random) {}

  withholds(visit: number): boolean {
    return this.withheld.size > 0 && this.withheld.has(visit);
  }

  overlooksPosition(): boolean {
    return this.blink > 0 && this.random.chance(this.blink);
  }

  overlooksRoute(): boolean {
    return this.routeBlink > 0 && this.random.chance(this.routeBlink);
  }
}
