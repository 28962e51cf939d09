// Places in a request.

export type Path = readonly (string | number)[];

const LONGEST_KEY = 60;

export const clip = (text: string): string =>
  text.length > LONGEST_KEY ? `${text.slice(0, LONGEST_KEY)}…` : text;

export function formatPath(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${clip(step)}`));
  return steps.join('').replace(/^\./, '');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}
