import { sharedIntegers } from '../../solver/model/index.ts';

const STOP = 0;
const ABANDON = 1;
const ROUTED = 2;
const PARTS = 1000;

/** How a solve and its busy threads, which take no messages, speak: through a few cells of shared memory. */
export class Switchboard {
  readonly cells: Int32Array;

  constructor(cells = sharedIntegers(3).fill(-1, ROUTED)) {
    this.cells = cells;
  }

  /** End the search, and keep its plan. */
  stop(): void {
    Atomics.store(this.cells, STOP, 1);
  }

  /** End everything: no result is wanted. */
  abandon(): void {
    this.stop();
    Atomics.store(this.cells, ABANDON, 1);
  }

  get stopped(): boolean {
    return Atomics.load(this.cells, STOP) === 1;
  }

  get abandoned(): boolean {
    return Atomics.load(this.cells, ABANDON) === 1;
  }

  /** The fraction of the legs that a road router has given; negative until it is asked. */
  get routed(): number {
    return Atomics.load(this.cells, ROUTED) / PARTS;
  }

  set routed(fraction: number) {
    Atomics.store(this.cells, ROUTED, fraction * PARTS);
  }
}
