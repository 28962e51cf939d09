/** A linear congruential generator. The published costs are for the tasks that these very numbers give. */
export class Dice {
  constructor(private state: number) {}

  fraction(): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
    return this.state / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** The shares add up to 1. */
  weighted<Item>(options: { share: number; item: Item }[]): Item {
    let left = this.fraction();
    for (const { share, item } of options) {
      left -= share;
      if (left < 0) return item;
    }
    return options[0].item;
  }
}
