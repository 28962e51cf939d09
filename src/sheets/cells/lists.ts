// Several values in one cell.

/** Brackets keep their commas, so a tag pattern such as `a{1,2}` stays whole. */
const ITEM = /(?:\{[^{}]{0,99}\}|\[[^[\]]{0,99}\]|\([^()]{0,99}\)|[^,;\n])+/g;

const tidy = (parts: string[]): string[] => parts.map((part) => part.trim()).filter(Boolean);

export const splitItems = (text: string): string[] => tidy(text.match(ITEM) ?? []);

/** In a list of lists, semicolons or line breaks part the lists, and commas their items. */
export const splitGroups = (text: string): string[] => tidy(text.split(/[;\n]/));

/** A list or an object that is written out as JSON. */
export function readJson(text: string): unknown {
  if (!/^(?:\{|\[\s*["[{\]]|\[[\d\s]*,)/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
