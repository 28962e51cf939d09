// What is near each location. The search looks there first, so that a step costs the same on any size of scenario.
import { greatCircleMetres } from '../model/estimate.ts';
import { type Lists, NONE, type Problem, surchargeOf, visitCountOf } from '../model/problem.ts';
import type { FullTable } from '../model/travel.ts';
import { lists } from './columns.ts';

const NEIGHBOUR_COUNT = 64;
const NEAR_KIND_COUNT = 6;

/** Keeps the nearest few of all that it is offered, nearest first. */
class Nearest {
  private readonly items: Int32Array;
  private readonly distances: Float64Array;
  private size = 0;
  /** What is no nearer than this will not be kept. */
  bound = Infinity;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.distances = new Float64Array(capacity);
  }

  offer(item: number, distance: number): void {
    if (!(distance < this.bound)) return;
    const { items, distances } = this;
    let slot = this.size < items.length ? this.size++ : this.size - 1;
    for (; slot > 0 && distances[slot - 1] > distance; slot--) {
      items[slot] = items[slot - 1];
      distances[slot] = distances[slot - 1];
    }
    items[slot] = item;
    distances[slot] = distance;
    if (this.size === items.length) this.bound = distances[this.size - 1];
  }

  take(): Int32Array {
    const items = this.items.slice(0, this.size);
    this.size = 0;
    this.bound = Infinity;
    return items;
  }
}

function mainTable({ travel, terms }: Problem): FullTable | undefined {
  const table = terms.length > 0 ? travel.tables[terms[0].mode] : undefined;
  return table?.kind === 'full' ? table : undefined;
}

function clientsOf(problem: Problem): number[] {
  const locations = Array.from({ length: problem.locationCount }, (_, location) => location);
  return locations.filter((location) => visitCountOf(problem, location) > 0);
}

export function findNeighbours(problem: Problem): Lists {
  const rows = new Array<ArrayLike<number>>(problem.locationCount).fill([]);
  const table = mainTable(problem);
  if (table) scanTable(problem, table, rows);
  else sweepGlobe(problem, rows);
  return lists(rows);
}

function scanTable(problem: Problem, { metres, seconds }: FullTable, rows: ArrayLike<number>[]): void {
  const clients = clientsOf(problem);
  const nearest = new Nearest(NEIGHBOUR_COUNT);
  for (const client of clients) {
    for (const other of clients) {
      const cell = client * problem.locationCount + other;
      // A blocked leg still makes a neighbour, if a last one: the way back may be open.
      if (other !== client) nearest.offer(other, Math.min(metres[cell] + seconds[cell], Number.MAX_VALUE));
    }
    rows[client] = nearest.take();
  }
}

/** Walks outwards along the widest axis until the distance along it alone rules out the rest. */
function sweepGlobe(problem: Problem, rows: ArrayLike<number>[]): void {
  const clients = clientsOf(problem);
  const axes = [0, 1, 2].map((axis) =>
    Float64Array.from(clients, (client) => problem.travel.vectors[3 * client + axis]),
  );
  const [widest] = axes.toSorted((a, b) => spread(b) - spread(a));
  const order = clients.map((_, index) => index).sort((a, b) => widest[a] - widest[b]);
  const [along, x, y, z] = [widest, ...axes].map((axis) => Float64Array.from(order, (index) => axis[index]));
  const nearest = new Nearest(NEIGHBOUR_COUNT);

  function reach(from: number, to: number): boolean {
    if (to < 0 || to >= order.length || (along[to] - along[from]) ** 2 >= nearest.bound) return false;
    nearest.offer(to, (x[to] - x[from]) ** 2 + (y[to] - y[from]) ** 2 + (z[to] - z[from]) ** 2);
    return true;
  }

  order.forEach((index, from) => {
    for (let step = 1, left = true, right = true; left || right; step++) {
      left &&= reach(from, from - step);
      right &&= reach(from, from + step);
    }
    rows[clients[index]] = nearest.take().map((place) => clients[order[place]]);
  });
}

/** Between the quartiles, which a stray point does not move. */
function spread(values: Float64Array): number {
  const sorted = values.toSorted();
  return sorted[Math.floor(sorted.length * 0.75)] - sorted[Math.floor(sorted.length * 0.25)];
}

export function findNearKinds(problem: Problem): Lists {
  const { start, finish, members } = problem.employees;
  const table = mainTable(problem);
  const distance = (from: number, to: number): number => {
    if (from === NONE || to === NONE) return 0;
    const metres = table?.metres[from * problem.locationCount + to];
    return Math.min(metres ?? greatCircleMetres(problem.travel.vectors, from, to), Number.MAX_SAFE_INTEGER);
  };
  const rows = new Array<ArrayLike<number>>(problem.locationCount).fill([]);
  const nearest = new Nearest(NEAR_KIND_COUNT);
  for (const client of clientsOf(problem)) {
    for (let kind = 0; kind < members.starts.length - 1; kind++) {
      const employee = members.items[members.starts[kind]];
      if (surchargeOf(problem, client, employee) === Infinity) continue;
      nearest.offer(kind, distance(start[employee], client) + distance(client, finish[employee]));
    }
    rows[client] = nearest.take();
  }
  return lists(rows);
}
