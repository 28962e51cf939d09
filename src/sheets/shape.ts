// What the request's schema allows at one place, with its alternatives merged: all that a table needs to know.

import type { SchemaNode } from '../request/index.ts';

export interface Shape {
  types: Set<string>;
  /** The form that its text has, such as `date`. */
  format?: string;
  properties: Map<string, Shape>;
  item?: Shape;
  /** Of the values, in an object whose keys are the user's own. */
  entry?: Shape;
  maximum?: number;
  /** One of a few words, all in lower case. */
  isChoice: boolean;
}

type Schema = SchemaNode & { maximum?: number };

const alternativesOf = (schema: Schema): Schema[] => [
  schema,
  ...(schema.anyOf ?? []).flatMap(alternativesOf),
];

export function shapeOf(...schemas: Schema[]): Shape {
  const options = schemas.flatMap(alternativesOf);
  const keys = new Set(options.flatMap((option) => Object.keys(option.properties ?? {})));
  const items = options.flatMap((option) => option.items ?? []);
  const entries = options.flatMap(({ additionalProperties: entry }) =>
    typeof entry === 'object' ? entry : [],
  );
  return {
    types: new Set(options.flatMap((option) => option.type ?? [])),
    properties: new Map(
      [...keys].map((key) => [key, shapeOf(...options.flatMap((option) => option.properties?.[key] ?? []))]),
    ),
    item: items.length > 0 ? shapeOf(...items) : undefined,
    entry: entries.length > 0 ? shapeOf(...entries) : undefined,
    format: options.find((option) => option.format)?.format,
    maximum: options.find((option) => option.maximum !== undefined)?.maximum,
    isChoice: options.some((option) => option.enum),
  };
}

/** Steps through lists: the shape at `employees`, `working_days` is that of one working day. */
export function shapeAt(shape: Shape, ...keys: string[]): Shape {
  return keys.reduce((outer, key) => {
    const inner = outer.properties.get(key);
    if (!inner) throw new Error(`The request's schema has no ${keys.join('.')}.`);
    return inner.item ?? inner;
  }, shape);
}

export const TEXT = shapeOf({ type: 'string' });
export const TEXT_LIST = shapeOf({ type: 'array', items: { type: 'string' } });
