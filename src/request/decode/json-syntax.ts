// Finds where a text stops being JSON: for the commonest mistakes, JSON.parse gives no position.

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The offset after the quote that closes the string opened at `start`. */
export function endOfString(text: string, start: number): number | undefined {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return undefined;
}

/** The offset of the first fault, or the text's length if it ends too early. Nesting must be bounded. */
export function findSyntaxFault(text: string): number {
  let offset = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  }

  function take(mark: string): boolean {
    skip(SPACE);
    if (text[offset] !== mark) return false;
    offset++;
    return true;
  }

  function string(): boolean {
    if (!take('"')) return false;
    while (text[offset] >= ' ' && text[offset] !== '"') {
      if (text[offset] !== '\\') offset++;
      else if (!skip(ESCAPE)) return false;
    }
    return text[offset] === '"' && take('"');
  }

  function entries(entry: () => boolean, closer: string): boolean {
    if (take(closer)) return true;
    do {
      if (!entry()) return false;
    } while (take(','));
    return take(closer);
  }

  function value(): boolean {
    if (take('{')) return entries(() => string() && take(':') && value(), '}');
    if (take('[')) return entries(value, ']');
    return text[offset] === '"' ? string() : skip(SCALAR);
  }

  if (value()) skip(SPACE);
  return offset;
}
