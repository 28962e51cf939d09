import { areaOf, type Tile } from './tiles.ts';

/** A router's work goes by the number of points, so it takes a quarter of the pairs to halve it. */
const AREA_STEP = 4;
/** Shares of the timeout. */
const SLOW = 1 / 2;
const QUICK = 1 / 8;
const FIRST_PROBATION = 8;

/**
 * How large a call may be, and how many may be under way, by how the router has answered so far. What it
 * refuses is never tried again. A timeout may be a passing load, so quick answers win back what that took.
 */
export class Pacing {
  readonly #mostCalls: number;
  readonly #timeoutMs: number;
  #calls: number;
  #refusedArea = Infinity;
  #refusedPoints = Infinity;
  #timelyArea = Infinity;
  #quickAnswers = 0;
  /** The quick answers that earn a step up. It doubles with each step down, so that sizes settle. */
  #probation = FIRST_PROBATION;

  constructor({ concurrency, timeoutS }: { concurrency: number; timeoutS: number }) {
    this.#mostCalls = concurrency;
    this.#calls = concurrency;
    this.#timeoutMs = timeoutS * 1000;
  }

  get calls(): number {
    return this.#calls;
  }

  allows(tile: Tile): boolean {
    const area = areaOf(tile);
    return (
      area === 1 ||
      (area < this.#refusedArea && area <= this.#timelyArea && pointsIn(tile) < this.#refusedPoints)
    );
  }

  noteRefused(tile: Tile, reason: 'too-many' | 'too-long'): void {
    if (reason === 'too-many') this.#refusedArea = Math.min(this.#refusedArea, areaOf(tile));
    else this.#refusedPoints = Math.min(this.#refusedPoints, pointsIn(tile));
  }

  noteTimeout(tile: Tile): void {
    const area = Math.ceil(areaOf(tile) / AREA_STEP);
    // Calls that time out together count once.
    if (area >= this.#timelyArea) return;
    this.#timelyArea = area;
    this.#probation *= 2;
    this.#easeOff();
  }

  noteAnswered(elapsedMs: number): void {
    if (elapsedMs > SLOW * this.#timeoutMs) this.#easeOff();
    if (elapsedMs > QUICK * this.#timeoutMs || ++this.#quickAnswers < this.#probation) return;
    this.#quickAnswers = 0;
    this.#timelyArea *= AREA_STEP;
    this.#calls = Math.min(this.#mostCalls, 2 * this.#calls);
  }

  /** Time in the router's queue counts against the timeout, and our own calls make that queue. */
  #easeOff(): void {
    this.#calls = Math.ceil(this.#calls / 2);
    this.#quickAnswers = 0;
  }
}

const pointsIn = ({ sources, targets }: Tile) => sources.length + targets.length;
