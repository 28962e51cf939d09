// JSON in which a whole number keeps all its digits. Beyond 2^53, where 64-bit ids lie, it is a bigint.
// The browser uses this file too.

/** A whole number of up to 40 digits, which is room for 128 bits, with the character before it. */
const LONG_INTEGER = /([:,[\s])(-?[1-9]\d{15,39})(?=[\s,}\]])/;
const ESCAPE_QUOTE_OR_INTEGER = new RegExp(`\\\\.|"|${LONG_INTEGER.source}`, 'g');

/** A bigint passes through the built-in functions as text that starts with a mark, which no input can foresee. */
const newMark = () => `${Math.random()}${Math.random()}#`.replaceAll('.', '#');

type LongReader = (digits: string) => bigint | string;

/** Throws as `JSON.parse` does. */
export function parseExactly(text: string, readLong: LongReader = BigInt): unknown {
  if (!LONG_INTEGER.test(text)) return JSON.parse(text);
  const mark = newMark();
  let isInString = false;
  const marked = text.replace(ESCAPE_QUOTE_OR_INTEGER, (token, before?: string, digits?: string) => {
    if (token === '"') isInString = !isInString;
    return !digits || isInString || Number.isSafeInteger(Number(digits))
      ? token
      : `${before}"${mark}${digits}"`;
  });
  return revive(JSON.parse(marked), mark, readLong);
}

/** In place, and several times faster than a reviver. */
function revive(value: unknown, mark: string, readLong: LongReader): unknown {
  if (typeof value === 'string') return value.startsWith(mark) ? readLong(value.slice(mark.length)) : value;
  if (typeof value !== 'object' || value === null) return value;
  const entries = value as Record<string | number, unknown>;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (typeof key === 'string' && key.startsWith(mark)) throw new SyntaxError('A number stands for a key');
    if (typeof entries[key] !== 'number') entries[key] = revive(entries[key], mark, readLong);
  }
  return value;
}

export function stringifyExactly(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    // A replacer is several times slower, so only a value that holds a bigint pays for one.
    const mark = newMark();
    const marked = JSON.stringify(value, (_key, each) => (typeof each === 'bigint' ? mark + each : each));
    return marked.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
  }
}
