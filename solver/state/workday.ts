import { type Pause, pausedSeconds } from '../model/pauses.ts';
import { dayOf, hoursOn, latestStartIn, NONE, type Problem, type Terms } from '../model/problem.ts';
import type { Shift, Tariff } from '../model/scenario.ts';
import { charge, cheapestOf, TOLERANCE } from '../model/tariff.ts';
import type { Underway } from '../model/underway.ts';
import type { DayRule } from './day-rule.ts';
import { type Rest, restsOf } from './rests.ts';
import type { Visitor } from './visitor.ts';

/** A walk keeps one bit for each. */
const MOST_WALKED_BREAKS = 30;

/** As a share of what a day holds. Under overload, days would otherwise grow without end. */
const MOST_EXCESS = 0.5;

const NO_PAUSES: Pause[] = [];
const FREE: Tariff = { fixed: 0, perUnit: 0 };

/** For a fixed route on a day off. */
const NO_SHIFT: Shift = {
  starts: [{ open: 32_400, close: Infinity, hardOpen: -Infinity, hardClose: Infinity }],
  finishS: Infinity,
  hardFinishS: Infinity,
  minDurationS: 0,
  maxDurationS: Infinity,
  hardMaxDurationS: Infinity,
  early: FREE,
  late: FREE,
  cost: 0,
  minStops: 0,
  maxStops: Infinity,
  stopLack: FREE,
  stopExcess: FREE,
  maxMileageM: Infinity,
  mileageExcess: FREE,
};

/** The ends of a day that are away from its bases: a sum of these. */
export const Away = { start: 1, end: 2 } as const;

/** One employee's day: all about a route that does not depend on its visits. */
export class Workday {
  /** Multiplies what the search charges for an excess on this day. */
  weightFactor = 1;
  readonly day: number;
  readonly shift: Shift;
  readonly startsAway: boolean;
  readonly endsAway: boolean;
  /** The bases at its two ends, or NONE, and the service there. Those between its runs are the visitor's. */
  readonly start: number;
  readonly finish: number;
  readonly startServiceS: number;
  readonly finishServiceS: number;
  /** What working it costs at all, with its night away. */
  readonly cost: number;
  readonly rules: DayRule[];
  readonly rests: Rest[];
  readonly pauses: Pause[];
  /** Whether some location has hours on this day. */
  readonly hasHours: boolean;
  readonly fixed: boolean;
  readonly underway: Underway | undefined;
  readonly maxRuns: number;
  readonly hardFinishS: number;
  /** When service may start at the two ends of a day that breaks no limit, soft or hard. */
  readonly startOpens: number;
  readonly startCloses: number;
  readonly finishOpens: number;
  readonly finishCloses: number;
  /** The soonest that it may start for a penalty. */
  readonly earliestStartS: number;
  /** When it ends at the latest, how long it may be, and the most that it can hold. */
  readonly endS: number;
  readonly longestS: number;
  readonly roomS: number;
  /** What its pauses leave of that for work. */
  readonly workRoomS: number;
  /** The most that it can hold whatever it pays. */
  readonly hardRoomS: number;
  /** The most that the search tolerates, at any penalty weight. */
  readonly mostWarpS: number;

  /** No more than breaking one of those limits costs. */
  readonly cheapestBreach: Tariff;
  /** Whether its segments are kept: with no windows or breaks, a day's length tells all. */
  readonly segmented: boolean;
  /** Whether segments hold only once windows and the places of breaks are chosen. */
  readonly hasChoices: boolean;
  /** Whether segments can time it within the bounds above, and so can tolerate an overrun. */
  readonly simple: boolean;
  /** Whether, besides, the visitor's rates give its exact price. */
  readonly plain: boolean;

  constructor(
    private readonly problem: Problem,
    readonly route: number,
    readonly visitor: Visitor,
    rulesFor: (terms: Terms, shift: Shift) => DayRule[],
    readonly away = 0,
    /** By `away`: the forms of this day that were asked for. */
    private readonly forms: Workday[] = [],
  ) {
    const shift = problem.shifts[problem.routes.shift[route]] ?? NO_SHIFT;
    this.day = dayOf(problem, route);
    this.shift = shift;
    forms[away] = this;
    this.startsAway = (away & Away.start) !== 0;
    this.endsAway = (away & Away.end) !== 0;
    this.start = this.startsAway ? NONE : visitor.start;
    this.finish = this.endsAway ? NONE : visitor.finish;
    this.startServiceS = this.startsAway ? 0 : visitor.startServiceS;
    this.finishServiceS = this.endsAway ? 0 : visitor.finishServiceS;
    this.cost = shift.cost + (this.endsAway ? visitor.terms.nightsAway.cost : 0);
    this.rules = rulesFor(visitor.terms, shift);
    this.rests = restsOf(visitor.terms.breaks, shift);
    this.pauses = shift.pauses ?? NO_PAUSES;
    this.hasHours = problem.hours.boundedDays[this.day] === 1;
    this.fixed = problem.routes.fixed[route] === 1;
    this.underway = problem.today?.day === this.day ? problem.today.routes[visitor.employee] : undefined;
    this.maxRuns = this.underway?.maxRuns ?? visitor.terms.maxRuns;
    this.hardFinishS = problem.routes.hardFinishS[route];

    const start = baseBounds(problem, this.start, this.day, this.startServiceS);
    const finish = baseBounds(problem, this.finish, this.day, this.finishServiceS);
    const nowS = this.underway?.visits.length === 0 ? this.underway.nowS : 0;
    const opens = Math.max(shift.starts[0].open, start.opens, nowS);
    const closes = Math.min(shift.starts[shift.starts.length - 1].close, start.closes);
    const longestS = Math.min(shift.maxDurationS, shift.hardMaxDurationS);
    const endS = Math.min(shift.finishS, this.hardFinishS);
    const lastServiceS = Math.min(endS - this.finishServiceS, finish.closes);

    this.startOpens = opens;
    this.earliestStartS = start.count > 0 ? opens : Math.max(0, shift.starts[0].hardOpen);
    this.startCloses = Math.max(opens, closes);
    this.finishOpens = Math.min(finish.opens, lastServiceS);
    this.finishCloses = lastServiceS;
    this.endS = lastServiceS + this.finishServiceS;
    this.longestS = longestS;
    this.roomS = Math.min(longestS, this.endS - opens);
    this.workRoomS = Math.min(longestS, this.endS - opens - pausedSeconds(shift));
    this.hardRoomS = Math.min(
      shift.hardMaxDurationS,
      this.hardFinishS - Math.max(0, shift.starts[0].hardOpen),
    );
    // Shedding an overrun on a trip would drop the far visit that the trip is for.
    this.mostWarpS = away === 0 ? MOST_EXCESS * this.roomS : 0;

    this.cheapestBreach = cheapestOf([problem.cheapestWindowBreach, ...softTariffs(shift, this.hardFinishS)]);
    const { maxRuns } = this;
    this.hasChoices = problem.hasWindowChoices || this.hasHours || this.rests.length > 0;
    this.segmented = this.hasChoices || problem.windows.open.length > 0;
    const isUnbound = (base: number) => baseBounds(problem, base, this.day, 0).count === 0;
    const basesNeverBind =
      away === 0
        ? start.closes >= endS && finish.opens <= opens
        : [visitor.start, visitor.finish].every(isUnbound);
    this.simple =
      !this.fixed &&
      !this.underway &&
      this.rests.length <= MOST_WALKED_BREAKS &&
      (maxRuns === 1 || basesNeverBind) &&
      shift.minDurationS <= Math.max(0, this.roomS) &&
      Math.max(shift.starts.length, start.count, finish.count) === 1 &&
      opens <= closes &&
      finish.opens <= lastServiceS;
    this.plain =
      this.simple && !this.hasChoices && maxRuns === 1 && this.rules.length + shift.minDurationS === 0;
  }

  /** The same day with other ends away from its bases. */
  withEnds(away: number): Workday {
    const { problem, route, visitor, forms } = this;
    const form = forms[away] ?? new Workday(problem, route, visitor, () => this.rules, away, forms);
    form.weightFactor = this.weightFactor;
    return form;
  }

  /** When the part of the day opens that holds a start at this time. */
  partOpens(startS: number): number {
    let opens = this.startOpens;
    for (const { close } of this.pauses) if (close <= startS && close > opens) opens = close;
    return opens;
  }

  /** A bit for each rest that a day with this much work needs, if it lasts until the rest opens. */
  breaksDue(startS: number, workS: number): number {
    const { rests } = this;
    const leastWorkS = Math.max(workS, this.shift.minDurationS) - TOLERANCE;
    let due = 0;
    for (let index = 0; index < rests.length && index < MOST_WALKED_BREAKS; index++) {
      if (leastWorkS > rests[index].afterWorkS && startS < rests[index].lapsesS - TOLERANCE)
        due |= 1 << index;
    }
    return due;
  }

  /** A day that is too short either waits for its least length or pays for falling short of it. */
  slackCost(waitS: number, filledS: number): number {
    const { waitRate } = this.visitor;
    const shortS = this.shift.minDurationS - filledS - waitS;
    return (
      waitRate * waitS + (shortS > 0 ? Math.min(waitRate * shortS, charge(this.shift.early, shortS)) : 0)
    );
  }
}

/** When service may start at a base. Only a `count` of 0 or 1 means that any time between the bounds will do. */
function baseBounds(problem: Problem, base: number, day: number, serviceS: number) {
  const window = baseWindow(problem, base, serviceS);
  const list = base === NONE ? NONE : hoursOn(problem, base, day);
  if (list === NONE) return window;
  const [first, end] = problem.hours.firstSpan.subarray(list);
  if (first === end) return { count: Infinity, opens: 0, closes: 0 };
  return {
    count: Math.max(window.count, end - first),
    opens: Math.max(window.opens, problem.hours.open[first]),
    closes: Math.min(window.closes, latestStartIn(problem.hours, end - 1, serviceS)),
  };
}

function baseWindow(problem: Problem, base: number, serviceS: number) {
  const first = base === NONE ? 0 : problem.locations.firstWindow[base];
  const count = base === NONE ? 0 : problem.locations.firstWindow[base + 1] - first;
  if (count === 0) return { count, opens: 0, closes: Infinity };
  const closes = problem.windows.close[first + count - 1] - (problem.penalizeLateService ? serviceS : 0);
  return { count, opens: problem.windows.open[first], closes };
}

function softTariffs(shift: Shift, hardFinishS: number): Tariff[] {
  const startsEarly = shift.starts.some((window) => Math.max(0, window.hardOpen) < window.open);
  const earliestS = startsEarly ? 0 : shift.starts[0].open;
  const runsLate =
    shift.starts.some((window) => window.hardClose > window.close) ||
    shift.finishS < hardFinishS ||
    shift.maxDurationS < Math.min(shift.hardMaxDurationS, hardFinishS - earliestS);
  return [...(startsEarly ? [shift.early] : []), ...(runsLate ? [shift.late] : [])];
}
