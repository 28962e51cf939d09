import pLimit, { type LimitFunction } from 'p-limit';
import { isRefusal, Timeout } from '../routers/errors.ts';
import { type Avoidance, type DistanceLimit, NO_WAY, type RoadLeg } from '../routers/router.ts';
import type { Link } from './link.ts';
import { type Obstacle, Obstacles } from './obstacles.ts';
import { kilometresBetween, type Place } from './places.ts';
import { addLeg, areaOf, splitTile, type Tile, tileOf, type WantedLegs } from './tiles.ts';

/** A road is seldom more than this many times as long as the straight line. */
const LONGEST_DETOUR = 4;

/** The router refused the pair for its distance, or found no way and may have stopped short of one. */
export type Overreach = 'too-far' | 'maybe-too-far';

export interface FoundLeg {
  from: Place;
  to: Place;
  leg: RoadLeg;
  overreach?: Overreach;
}

/** What one try found, and the parts that are still to be asked for. */
interface Attempt {
  found: FoundLeg[];
  rest: WantedLegs[];
}

/** Asks for tiles, and halves any that is refused or times out until each leg is answered or is a dead loss. */
export class TileAsker {
  readonly #link: Link;
  readonly #avoidance: Avoidance;
  readonly #obstacles = new Obstacles();
  readonly #inTurn: LimitFunction;
  #distanceLimit?: Promise<DistanceLimit>;

  constructor(link: Link, avoidance: Avoidance) {
    this.#link = link;
    this.#avoidance = avoidance;
    this.#inTurn = pLimit(link.pacing.calls);
  }

  async *ask(legs: WantedLegs): AsyncGenerator<FoundLeg[]> {
    const { found, rest } = await this.#inTurn(async () => {
      const attempt = await this.#attempt(legs);
      this.#inTurn.concurrency = this.#link.pacing.calls;
      return attempt;
    });
    if (found.length > 0) yield found;
    for (const part of rest) yield* this.ask(part);
  }

  async #attempt(legs: WantedLegs): Promise<Attempt> {
    const tile = tileOf(legs);
    if (tile.sources.some((from) => tile.targets.some((to) => this.#obstacles.between(from, to)))) {
      return this.#goRoundObstacles(legs);
    }
    if (!this.#link.pacing.allows(tile)) return { found: [], rest: splitTile(legs) };

    let grid: RoadLeg[][];
    try {
      grid = await this.#measure(tile);
    } catch (error) {
      return this.#learnFrom(error, legs);
    }
    const found = tile.sources.flatMap((from, row) =>
      tile.targets.map((to, column) => ({ from, to, leg: grid[row][column] })),
    );
    await this.#markDoubts(found);
    return { found, rest: [] };
  }

  async #measure({ sources, targets }: Tile): Promise<RoadLeg[][]> {
    const startedAt = performance.now();
    const grid = await this.#link.router.measure(pointsOf(sources), pointsOf(targets), this.#avoidance);
    this.#link.pacing.noteAnswered(performance.now() - startedAt);
    this.#obstacles.noteAnswered([...sources, ...targets]);
    return grid;
  }

  /** Settles the legs that are known to be blocked. Where none is, the obstacle lies in a pair that nobody wants. */
  #goRoundObstacles(legs: WantedLegs): Attempt {
    const found: FoundLeg[] = [];
    const open: WantedLegs = new Map();
    for (const [from, row] of legs) {
      for (const to of row) {
        const obstacle = this.#obstacles.between(from, to);
        if (obstacle) found.push(blocked(from, to, obstacle));
        else addLeg(open, from, to);
      }
    }
    if (found.length === 0) return { found, rest: splitTile(legs, { byExtent: true }) };
    return { found, rest: open.size > 0 ? [open] : [] };
  }

  async #learnFrom(error: unknown, legs: WantedLegs): Promise<Attempt> {
    const tile = tileOf(legs);
    const { sources, targets } = tile;
    const isOneLeg = areaOf(tile) === 1;

    if (isRefusal(error, 'too-far', 'no-way')) {
      if (error.reason === 'too-far') {
        const { kilometres, isStated } = await this.#askDistanceLimit();
        if (isStated) this.#obstacles.noteDistanceLimit(kilometres);
      }
      if (!isOneLeg) return { found: [], rest: splitTile(legs, { byExtent: true }) };
      this.#obstacles.noteRefused(sources[0], targets[0], error.reason);
      return { found: [blocked(sources[0], targets[0], error.reason)], rest: [] };
    }
    if (isOneLeg) throw error;
    if (error instanceof Timeout) this.#link.pacing.noteTimeout(tile);
    else if (isRefusal(error, 'too-many', 'too-long')) this.#link.pacing.noteRefused(tile, error.reason);
    else throw error;
    return { found: [], rest: splitTile(legs) };
  }

  /** The router's limit holds along the road too, and a leg beyond it looks just like one that has no way. */
  async #markDoubts(found: FoundLeg[]): Promise<void> {
    for (const missing of found.filter(({ leg }) => leg.metres === Infinity)) {
      const { kilometres } = await this.#askDistanceLimit();
      if (LONGEST_DETOUR * kilometresBetween(missing.from, missing.to) >= kilometres) {
        missing.overreach = 'maybe-too-far';
      }
    }
  }

  #askDistanceLimit(): Promise<DistanceLimit> {
    this.#distanceLimit ??= this.#link.router.distanceLimit();
    return this.#distanceLimit;
  }
}

const pointsOf = (places: Place[]) => places.map((place) => place.point);

function blocked(from: Place, to: Place, obstacle: Obstacle): FoundLeg {
  return { from, to, leg: NO_WAY, overreach: obstacle === 'too-far' ? obstacle : undefined };
}
