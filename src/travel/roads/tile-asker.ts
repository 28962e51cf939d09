import { isRefusal } from '../routers/errors.ts';
import { type Avoidance, NO_WAY, type RoadLeg, type Router } from '../routers/router.ts';
import { type Obstacle, Obstacles } from './obstacles.ts';
import type { Place } from './places.ts';
import { splitTile, type Tile } from './tiles.ts';

export interface Answer extends Tile {
  legs: RoadLeg[][];
  /** Why the router would measure none of them. */
  obstacle?: Obstacle;
}

/** Asks for tiles, and halves any that the router refuses until each part is answered or is a dead loss. */
export class TileAsker {
  readonly #router: Router;
  readonly #avoidance: Avoidance;
  readonly #obstacles = new Obstacles();
  #refusedArea = Infinity;

  constructor(router: Router, avoidance: Avoidance) {
    this.#router = router;
    this.#avoidance = avoidance;
  }

  async *ask(tile: Tile): AsyncGenerator<Answer> {
    const answer = await this.#askWhole(tile);
    if (answer) yield answer;
    else for (const half of splitTile(tile)) yield* this.ask(half);
  }

  async #askWhole(tile: Tile): Promise<Answer | undefined> {
    const { sources, targets } = tile;
    const area = sources.length * targets.length;
    const known = new Set(sources.flatMap((from) => targets.map((to) => this.#obstacles.between(from, to))));
    if (known.size > 1 || area >= this.#refusedArea) return undefined;
    const [obstacle] = known;
    if (obstacle) return blocked(tile, obstacle);

    try {
      const legs = await this.#router.measure(pointsOf(sources), pointsOf(targets), this.#avoidance);
      this.#obstacles.noteAnswered([...sources, ...targets]);
      return { ...tile, legs };
    } catch (error) {
      if (area > 1 && isRefusal(error, 'too-many')) {
        this.#refusedArea = Math.min(this.#refusedArea, area);
        return undefined;
      }
      if (!isRefusal(error, 'too-far', 'no-way')) throw error;
      if (area > 1) return undefined;
      this.#obstacles.noteRefused(sources[0], targets[0], error.reason);
      return blocked(tile, error.reason);
    }
  }
}

const pointsOf = (places: Place[]) => places.map((place) => place.point);

function blocked(tile: Tile, obstacle: Obstacle): Answer {
  return { ...tile, legs: tile.sources.map(() => tile.targets.map(() => NO_WAY)), obstacle };
}
