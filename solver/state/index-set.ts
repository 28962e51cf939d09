/** A set of small integers in order of addition, with every operation in constant time. */
export class IndexSet {
  readonly items: Int32Array;
  size = 0;
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.slots = new Int32Array(capacity);
  }

  has(item: number): boolean {
    const slot = this.slots[item];
    return slot < this.size && this.items[slot] === item;
  }

  /** Whether it was new. */
  add(item: number): boolean {
    if (this.has(item)) return false;
    this.slots[item] = this.size;
    this.items[this.size++] = item;
    return true;
  }

  /** The last item takes its place. */
  delete(item: number): void {
    if (!this.has(item)) return;
    const last = this.items[--this.size];
    this.items[this.slots[item]] = last;
    this.slots[last] = this.slots[item];
  }

  clear(): void {
    this.size = 0;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.size));
  }
}
