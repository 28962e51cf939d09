/** A small seeded generator (sfc32) that gives the same numbers on every machine. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Each `stream` of a seed is a sequence of its own. */
  constructor(seed: number, stream = 0) {
    this.state.set([seed, Math.floor(seed / 2 ** 32), stream, 1]);
    for (let round = 0; round < 16; round++) this.fraction();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    const { state } = this;
    const value = (((state[0] + state[1]) | 0) + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + value;
    return (value >>> 0) / 2 ** 32;
  }

  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }
}
