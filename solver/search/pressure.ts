import type { Pressure } from './pricer.ts';
import type { Solution } from './solution.ts';
import { TUNING } from './tuning.ts';

const PERIOD = 100;
const STEP = 1.05;
const HIGHEST = 1e9;

/** Raises the price of each kind of excess while too many routes have it, and lowers it while too few do. */
export class PressureControl {
  private steps = 0;
  private overloaded = 0;
  private overrun = 0;

  constructor(private readonly solution: Solution, private readonly first: Pressure) {}

  observe(progress: number): void {
    const { solution } = this;
    const { pressure } = solution.pricer;
    this.overloaded += solution.overloadedCount;
    this.overrun += solution.overrunCount;
    if (++this.steps < PERIOD || pressure.time === Infinity) return;
    const target =
      PERIOD *
      Math.max(
        TUNING.excessFloor,
        TUNING.excessShare * solution.routeCount * Math.max(0, 1 - progress / TUNING.excessUntil) ** TUNING.excessPower,
      );
    pressure.load = adjust(pressure.load, this.first.load, this.overloaded > target);
    pressure.time = adjust(pressure.time, this.first.time, this.overrun > target);
    this.steps = this.overloaded = this.overrun = 0;
  }
}

function adjust(price: number, first: number, tooMany: boolean): number {
  const step = TUNING.step ?? STEP;
  return tooMany ? Math.min(HIGHEST, price * step) : Math.max(first / 30, price / step);
}

/** To start with, an excess as large as a visit costs many times what a visit's leg does. */
export function firstPressure({ roster, visitCount }: Solution, legPrice: number): Pressure {
  let load = 0;
  let busyS = 0;
  for (const route of roster.routes) {
    load += route?.load ?? 0;
    busyS += route?.length ? route.busyS : 0;
  }
  const visits = Math.max(1, visitCount);
  return {
    load: ((TUNING.press ?? 10) * legPrice * visits) / Math.max(1, load),
    time: ((TUNING.press ?? 10) * legPrice * visits) / Math.max(1, busyS),
  };
}
