import type { Visitor } from '../../state/visitor.ts';

/** Stands in for a blocked leg, as sums and differences of Infinity would be lost. */
const BLOCKED = 1e9;

/** The legs between all nodes, for those who travel alike and at the same rates. A leg is at `from * size + to`. */
export class LegTable {
  readonly size: number;
  readonly prices: Float32Array;
  /** The prices at `to * size + from`, so that the legs to one node lie side by side too. */
  readonly pricesBack: Float32Array;
  readonly seconds: Float64Array;

  /** `places` holds each node's location. */
  constructor({ legs, metreRate, secondRate }: Visitor, places: number[], isSymmetric: boolean) {
    const size = places.length;
    const prices = new Float32Array(size * size);
    const pricesBack = isSymmetric ? prices : new Float32Array(size * size);
    const seconds = new Float64Array(size * size);
    for (let from = 0; from < size; from++) {
      for (let to = isSymmetric ? from : 0; to < size; to++) {
        const metres = legs.metres(places[from], places[to]);
        const legS = legs.seconds(places[from], places[to], metres);
        const isBlocked = metres + legS === Infinity;
        const price = isBlocked ? BLOCKED : metreRate * metres + secondRate * legS;
        prices[from * size + to] = pricesBack[to * size + from] = price;
        seconds[from * size + to] = isBlocked ? BLOCKED : legS;
        if (isSymmetric) seconds[to * size + from] = seconds[from * size + to];
      }
    }
    this.size = size;
    this.prices = prices;
    this.pricesBack = pricesBack;
    this.seconds = seconds;
  }
}
