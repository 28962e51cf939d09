import { hoursOn, latestStartIn, NONE, NodeKind } from '../model/problem.ts';
import { UNINTERRUPTED } from '../state/interruptions.ts';
import type { Itinerary } from '../state/itinerary.ts';

const SAME_S = 1e-7;

/** The paces at which some price of a day changes its slope or jumps, in ascending order. */
export class Kinks {
  readonly paces: number[] = [];
  size = 0;

  collect(day: Itinerary, stages: number[], offsetS: number[], measureS: number[], busyS: number): void {
    const { shift, hardFinishS, rests } = day.workday;
    const { windows, locations, hours } = day.problem;
    this.size = 0;
    this.addAll(0, day.givenStartS, day.notBeforeS, day.notAfterS - busyS);
    for (const { open, close, hardOpen, hardClose } of shift.starts)
      this.addAll(open, close, hardOpen, hardClose);
    this.addAll(shift.finishS, shift.finishS - busyS, hardFinishS - busyS, shift.starts[0].open - busyS);
    for (const index of stages) {
      const call = day.calls[index];
      this.add(call.givenStartS - offsetS[index]);
      if (call.soonestS > 0) this.add(call.soonestS - offsetS[index]);
      if (call.kind === NodeKind.break) {
        this.add(rests[call.subject].open - offsetS[index]);
        this.add(rests[call.subject].close - offsetS[index]);
        continue;
      }
      if (call.interruptions !== UNINTERRUPTED) {
        this.add(call.interruptions.opens - offsetS[index]);
        this.add(call.interruptions.latestS - offsetS[index]);
      }
      const list = hoursOn(day.problem, call.place, day.workday.day);
      const endSpan = list === NONE ? 0 : hours.firstSpan[list + 1];
      for (let span = list === NONE ? 0 : hours.firstSpan[list]; span < endSpan; span++) {
        this.add(hours.open[span] - offsetS[index]);
        this.add(latestStartIn(hours, span, call.serviceS) - offsetS[index]);
      }
      for (
        let window = locations.firstWindow[call.place];
        window < locations.firstWindow[call.place + 1];
        window++
      ) {
        this.addAll(
          windows.open[window] - offsetS[index],
          windows.hardOpen[window] - offsetS[index],
          windows.close[window] - measureS[index],
          windows.hardClose[window] - measureS[index],
        );
      }
    }
  }

  /** Adds the paces that lie one of these waits before or after a kink. */
  addShifted(waitsS: number[]): void {
    const known = this.paces.slice(0, this.size);
    for (const waitS of waitsS) {
      if (waitS <= 0) continue;
      for (const pace of known) {
        this.add(pace - waitS);
        this.add(pace + waitS);
      }
    }
  }

  private addAll(first: number, second: number, third: number, fourth: number): void {
    this.add(first);
    this.add(second);
    this.add(third);
    this.add(fourth);
  }

  private add(pace: number): void {
    if (!(pace >= 0 && pace < Infinity)) return;
    let slot = this.size;
    while (slot > 0 && this.paces[slot - 1] > pace + SAME_S) slot--;
    if (slot > 0 && this.paces[slot - 1] >= pace - SAME_S) return;
    for (let above = this.size++; above > slot; above--) this.paces[above] = this.paces[above - 1];
    this.paces[slot] = pace;
  }
}
