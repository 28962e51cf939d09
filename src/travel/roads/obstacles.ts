import { kilometresBetween, type Place } from './places.ts';

export type Obstacle = 'too-far' | 'no-way';

/**
 * A router refuses a whole call for one pair that is too far apart, or on unconnected parts of its map.
 * This generalises from single refused pairs, so that two islands do not cost a call for each pair.
 */
export class Obstacles {
  #refusedKm = Infinity;
  /** Places that were answered in one call are one region: a union-find forest. */
  readonly #parents = new Map<Place, Place>();
  readonly #strangers = new Map<Place, Set<Place>>();

  between(from: Place, to: Place): Obstacle | undefined {
    if (this.#refusedKm < Infinity && kilometresBetween(from, to) >= this.#refusedKm) return 'too-far';
    if (this.#strangers.size === 0) return undefined;
    const [one, other] = [this.#region(from), this.#region(to)];
    return one !== other && this.#strangers.get(one)?.has(other) ? 'no-way' : undefined;
  }

  noteDistanceLimit(kilometres: number): void {
    this.#refusedKm = Math.min(this.#refusedKm, kilometres);
  }

  noteRefused(from: Place, to: Place, obstacle: Obstacle): void {
    if (obstacle === 'too-far') this.noteDistanceLimit(kilometresBetween(from, to));
    else this.#part(from, to);
  }

  noteAnswered(places: Place[]): void {
    const region = this.#region(places[0]);
    for (const place of places) {
      const joining = this.#region(place);
      if (joining === region) continue;
      this.#parents.set(joining, region);
      for (const stranger of this.#strangers.get(joining) ?? []) this.#part(region, stranger);
    }
  }

  #part(from: Place, to: Place): void {
    const [one, other] = [this.#region(from), this.#region(to)];
    this.#strangers.set(one, (this.#strangers.get(one) ?? new Set<Place>()).add(other));
    this.#strangers.set(other, (this.#strangers.get(other) ?? new Set<Place>()).add(one));
  }

  #region(place: Place): Place {
    const parent = this.#parents.get(place);
    if (!parent) return place;
    const region = this.#region(parent);
    this.#parents.set(place, region);
    return region;
  }
}
