import { AnswerCache, type CacheOptions } from '../answer-cache.ts';

/** What the router has said, as lists of figures. */
export class RoadCache {
  readonly #answers: AnswerCache;

  constructor(options: CacheOptions) {
    this.#answers = new AnswerCache(options);
  }

  /** Oldest first. */
  read(topic: string, place: number): Float64Array[] {
    // The copy aligns the bytes.
    return this.#answers.read(topic, place).map((bytes) => new Float64Array(new Uint8Array(bytes).buffer));
  }

  add(topic: string, entries: [place: number, figures: number[]][]): void {
    this.#answers.add(
      topic,
      entries.map(([place, figures]) => [place, Buffer.from(Float64Array.from(figures).buffer)]),
    );
  }

  close(): void {
    this.#answers.close();
  }
}
