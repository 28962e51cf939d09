// From what a header cell says to the field that it means.
import type { Shape } from './shape.ts';

export interface Field {
  /** With list indexes, as in `time_windows.0.time_window`. */
  path: (string | number)[];
  shape: Shape;
}

export interface FieldMatch extends Field {
  /** 3 for the API's name to the letter, 2 for it in other spelling, 1 for an alias. */
  closeness: number;
}

export interface Vocabulary {
  names: string[];
  match(heading: string): FieldMatch | undefined;
}

const LONGEST_HEADING = 200;

/** `Service duration (s)` and `service_duration_s` have one key, and so have all indexes of a list. */
export const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\d+/g, '0')
    .replace(/[^\p{L}0№]/gu, '');

/** `aliases` gives other headings for a dotted name, and wins over the API's names. */
export function vocabularyOf(
  properties: Map<string, Shape>,
  aliases: Record<string, string[]> = {},
): Vocabulary {
  const fields = [...properties].flatMap(([key, shape]) => fieldsUnder([key], shape));
  const names = fields.map(({ path }) => path.join('.'));
  const byKey = new Map(fields.map((field, index) => [keyOf(names[index]), field]));
  for (const [name, others] of Object.entries(aliases)) {
    for (const other of others) byKey.set(keyOf(other), fields[names.indexOf(name)]);
  }

  const maps = fields.filter(({ shape }) => shape.entry);

  const match = (heading: string): FieldMatch | undefined => {
    if (heading.length > LONGEST_HEADING) return undefined;
    const field = byKey.get(keyOf(heading));
    if (!field) return matchEntry(heading, maps);
    const indexes = heading.match(/\d+/g) ?? [];
    const path = field.path.map((step) => (typeof step === 'number' ? Number(indexes.shift() ?? 0) : step));
    const name = path.join('.');
    return {
      path,
      shape: field.shape,
      closeness: 1 + Number(keyOf(name) === keyOf(heading)) + Number(name === heading),
    };
  };
  return { names, match };
}

/** `extensions.load.kg`, or just `load.kg`: the last part is a name of the user's own, and is kept as it is spelt. */
function matchEntry(heading: string, maps: Field[]): FieldMatch | undefined {
  const parts = heading.split('.');
  for (const { path, shape } of maps) {
    for (const steps of [path, path.slice(-1)]) {
      const name = parts.slice(steps.length).join('.').trim();
      const isUnder = steps.every((step, index) => keyOf(parts[index] ?? '') === keyOf(String(step)));
      if (isUnder && shape.entry && name && !(name in Object.prototype))
        return { path: [...path, name], shape: shape.entry, closeness: steps === path ? 3 : 1 };
    }
  }
  return undefined;
}

function fieldsUnder(path: Field['path'], shape: Shape): Field[] {
  return [
    { path, shape },
    ...[...shape.properties].flatMap(([key, inner]) => fieldsUnder([...path, key], inner)),
    ...(shape.item ? fieldsUnder([...path, 0], shape.item) : []),
  ];
}
