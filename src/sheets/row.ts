import type { Field } from './fields.ts';
import type { Place } from './notes.ts';

export type Values = Record<string, unknown>;

/** From `time_windows[1].time_window` to `time_windows[1]`, and on to `time_windows` and ''. */
export const parentPath = (path: string): string => path.replace(/(?:^|[.[])[^.[]*$/, '');

/** One row of a sheet as a nested object. */
export class Row {
  readonly values: Values = {};
  /** The column behind each path that has a value. */
  readonly columns = new Map<string, string>();
  /** A list closes up around its empty columns: where each item that was named went. */
  private indexes?: Map<string, number>;

  private readonly placeUnder: (column: string) => Place;

  constructor(placeUnder: (column: string) => Place) {
    this.placeUnder = placeUnder;
  }

  /** Gives the name of a column that already fills that part of the object, if there is one. */
  set(steps: Field['path'], column: string, value: unknown): string | undefined {
    let holder: object = this.values;
    let path = '';
    for (const [depth, step] of steps.entries()) {
      const key = Array.isArray(holder) ? this.indexIn(holder, `${path}.${step}`) : step;
      path += typeof key === 'number' ? `[${key}]` : `${depth > 0 ? '.' : ''}${key}`;
      if (this.columns.has(path)) return this.columns.get(path);
      const next = steps[depth + 1];
      const inner =
        next === undefined ? value : (Reflect.get(holder, key) ?? (typeof next === 'number' ? [] : {}));
      Reflect.set(holder, key, inner);
      holder = inner;
    }
    this.columns.set(path, column);
    return undefined;
  }

  /** Removes a value that is not for the request, and gives it. */
  take(key: string): unknown {
    const value = this.values[key];
    delete this.values[key];
    return value;
  }

  /** The cell that holds a path or a part of it, else the empty cell that would, else the whole row. */
  place(path = ''): Place {
    for (let outer = path; outer; outer = parentPath(outer)) {
      const column = this.columns.get(outer);
      if (column) return this.placeUnder(column);
    }
    const parts = [...this.columns].filter(([inner]) => path && parentPath(inner) === path);
    return this.placeUnder(parts[0]?.[1] ?? path.replace(/\[(\d+)\]/g, '.$1'));
  }

  private indexIn(list: unknown[], named: string): number {
    this.indexes ??= new Map();
    if (!this.indexes.has(named)) this.indexes.set(named, list.length);
    return this.indexes.get(named) ?? 0;
  }
}
