// Chooses the start and the waits of a day whose calls are in order.
//
// Call `pace` the day's start plus the waits so far. It never falls along the day, and each call's price is
// piecewise linear in it. So some cheapest timetable has every pace at a kink of one of those prices, and a
// dynamic programme over (call, kink) finds it.
import { hoursOn, NONE, NodeKind } from '../model/problem.ts';
import { TOLERANCE } from '../model/tariff.ts';
import { keepsHours } from '../rules/day/hours.ts';
import { endPrice, lengthPrice, startPrice } from '../rules/day/shift-times.ts';
import { hasWindows, isExempt, windowsPrice } from '../rules/day/windows.ts';
import { UNINTERRUPTED } from '../state/interruptions.ts';
import type { Itinerary } from '../state/itinerary.ts';
import { Kinks } from './kinks.ts';

/** Stands in for Infinity on a fixed day, which is timed whatever it breaks. */
const BREACH_PRICE = 1e8;
/** Per second from a time given for a fixed day, which outranks every rule. */
const GIVEN_TIME_PRICE = 1e12;
/** Where waiting or an early start is free, they are still avoided. */
const LEAST_RATE = 1e-6;
const TIE = 1e-8;
const ANY_START = -1;

export class Timetable {
  private readonly kinks = new Kinks();
  /** The calls whose time matters. Row 0 of the tables is the day's start, and row `i + 1` is stage `i`. */
  private readonly stages: number[] = [];
  /** By call: from the day's start to its service, and to the measure of its lateness, with no waits. */
  private readonly offsetS: number[] = [];
  private readonly measureS: number[] = [];
  private prices = new Float64Array(0);
  private totals = new Float64Array(0);
  private busyS = 0;
  private waitRate = 0;
  private breachPrice = 0;
  private strayRate = 0;

  /** Sets the day's times and returns the price of its waits and breaches: Infinity if no times will do. */
  plan(day: Itinerary): number {
    const { workday } = day;
    this.breachPrice = workday.fixed ? BREACH_PRICE : Infinity;
    this.strayRate = workday.fixed ? GIVEN_TIME_PRICE : Infinity;
    this.waitRate = Math.max(workday.visitor.waitRate, LEAST_RATE);
    this.findStages(day);
    this.kinks.collect(day, this.stages, this.offsetS, this.measureS, this.busyS);
    this.priceStages(day);
    const unlimited = this.descend(day, ANY_START, Infinity);
    if (unlimited === Infinity) return Infinity;

    const lengthS = day.endS - day.startS;
    const forLength = lengthPrice(workday, lengthS, this.breachPrice);
    const cannotShrink = lengthS - this.busyS < TOLERANCE && lengthS >= workday.shift.minDurationS;
    return forLength === 0 || cannotShrink
      ? unlimited + forLength
      : this.planForLength(day, unlimited + forLength);
  }

  /** Limits on the day's length tie its end to its start, so each start is tried in turn. */
  private planForLength(day: Itinerary, known: number): number {
    const { minDurationS, maxDurationS, hardMaxDurationS } = day.workday.shift;
    this.kinks.addShifted(
      [minDurationS, maxDurationS, hardMaxDurationS].map((limitS) => limitS - this.busyS),
    );
    this.priceStages(day);
    let best = known;
    for (let start = 0; start < this.kinks.size; start++) {
      if (this.prices[start] < best) best = Math.min(best, this.descend(day, start, best));
    }
    return best;
  }

  private findStages(day: Itinerary): void {
    const { offsetS, measureS, stages } = this;
    let clockS = 0;
    stages.length = 0;
    for (let index = 0; index < day.size; index++) {
      const call = day.calls[index];
      offsetS[index] = clockS + call.legS;
      clockS = offsetS[index] + call.serviceS;
      if (day.problem.penalizeLateService) measureS[index] = clockS;
      else measureS[index] = call.joinsStop ? measureS[index - 1] : offsetS[index];
      const bound =
        call.kind === NodeKind.break ||
        hasWindows(day.problem, call.place) ||
        hoursOn(day.problem, call.place, day.workday.day) !== NONE ||
        call.interruptions !== UNINTERRUPTED ||
        call.soonestS > 0 ||
        call.givenStartS >= 0;
      if (bound || index === day.size - 1) stages.push(index);
    }
    this.busyS = clockS;
  }

  private priceStages(day: Itinerary): void {
    const { size, paces } = this.kinks;
    const { workday } = day;
    const cells = (this.stages.length + 1) * size;
    if (this.prices.length < cells) {
      this.prices = new Float64Array(2 * cells);
      this.totals = new Float64Array(2 * cells);
    }
    const startBreachPrice = workday.underway?.visits.length ? BREACH_PRICE : this.breachPrice;
    for (let kink = 0; kink < size; kink++) {
      const outOfBounds = paces[kink] < day.notBeforeS - TOLERANCE;
      const earlyS = Math.max(0, workday.shift.starts[0].open - paces[kink]);
      this.prices[kink] =
        (outOfBounds ? Infinity : startPrice(workday, paces[kink], startBreachPrice)) +
        LEAST_RATE * earlyS +
        strayPrice(day.givenStartS, paces[kink], this.strayRate);
    }
    this.stages.forEach((index, stage) => {
      this.priceCall(day, index, (stage + 1) * size);
    });
    for (let kink = 0; kink < size; kink++) {
      const endS = paces[kink] + this.busyS;
      this.prices[cells - size + kink] +=
        endS > day.notAfterS + TOLERANCE ? Infinity : endPrice(workday, endS, this.breachPrice);
    }
  }

  private priceCall(day: Itinerary, index: number, row: number): void {
    const { size, paces } = this.kinks;
    const { problem, workday } = day;
    const call = day.calls[index];
    const rest = call.kind === NodeKind.break ? workday.rests[call.subject] : undefined;
    const breachPrice = isExempt(day, call) ? BREACH_PRICE : Infinity;
    const opens = rest ? rest.open : call.interruptions.opens;
    const latestS = rest ? rest.close : call.interruptions.latestS;
    for (let kink = 0; kink < size; kink++) {
      const startS = paces[kink] + this.offsetS[index];
      let price = strayPrice(call.givenStartS, startS, this.strayRate);
      if (startS < call.soonestS - TOLERANCE) price += this.breachPrice;
      if (!rest) {
        price += windowsPrice(problem, call.place, startS, paces[kink] + this.measureS[index], breachPrice);
        if (!keepsHours(problem, call.place, workday.day, startS, call.serviceS)) price += breachPrice;
      }
      if (startS < opens - TOLERANCE || startS > latestS + TOLERANCE) price += this.breachPrice;
      this.prices[row + kink] = price;
    }
  }

  /** The cheapest timetable from one start, or from any but then blind to the day's length. Kept if under `ceiling`. */
  private descend(day: Itinerary, start: number, ceiling: number): number {
    const { prices, totals, waitRate } = this;
    const { size, paces } = this.kinks;
    for (let kink = 0; kink < size; kink++) {
      totals[kink] = start === ANY_START || start === kink ? prices[kink] - waitRate * paces[kink] : Infinity;
    }
    const lastRow = this.stages.length * size;
    for (let row = size; row <= lastRow; row += size) {
      let reach = Infinity;
      for (let kink = 0; kink < size; kink++) {
        if (totals[row - size + kink] < reach) reach = totals[row - size + kink];
        totals[row + kink] = reach + prices[row + kink];
      }
    }
    let best = ceiling;
    let end = -1;
    for (let kink = 0; kink < size; kink++) {
      let total = totals[lastRow + kink] + waitRate * paces[kink];
      if (start !== ANY_START)
        total += lengthPrice(day.workday, this.busyS + paces[kink] - paces[start], this.breachPrice);
      if (!(total < best - TIE)) continue;
      best = total;
      end = kink;
    }
    if (end >= 0) this.setTimes(day, end);
    return best;
  }

  /** Walks back from the last call, leaving each wait as late as it can be. */
  private setTimes(day: Itinerary, end: number): void {
    const { size, paces } = this.kinks;
    const { calls } = day;
    let kink = end;
    let index = day.size - 1;
    day.endS = paces[kink] + this.busyS;
    for (let stage = this.stages.length - 1; stage >= 0; stage--) {
      for (; index >= this.stages[stage]; index--) this.setTime(day, index, paces[kink]);
      const row = stage * size;
      let before = 0;
      for (let other = 1; other <= kink; other++) {
        if (this.totals[row + other] < this.totals[row + before] - TIE) before = other;
      }
      calls[index + 1].waitS = paces[kink] - paces[before];
      kink = before;
    }
    for (; index >= 0; index--) this.setTime(day, index, paces[kink]);
    day.startS = paces[kink];
  }

  private setTime({ calls }: Itinerary, index: number, paceS: number): void {
    calls[index].startS = paceS + this.offsetS[index];
    calls[index].waitS = 0;
  }
}

/** For lying away from a given time, which is NaN where there is none. */
function strayPrice(givenS: number, timeS: number, rate: number): number {
  const strayS = Math.abs(timeS - givenS);
  return strayS > TOLERANCE / 10 ? rate * strayS : 0;
}
