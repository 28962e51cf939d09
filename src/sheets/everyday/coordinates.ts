// Degrees as people and map tools write them: `52,52`, `45°45'36"N`, `(52.52, 13.40)`, `POINT (13.4 52.52)`.
import type { Point } from '../../../solver/model/index.ts';
import { LONGEST_PHRASE } from '../words/lexicon.ts';
import { readSmallNumber } from './amounts.ts';

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SIDE = String.raw`([NSEWOL]|[сю]\.? ?ш\.?|[вз]\.? ?д\.?)?`;
const DEGREES = new RegExp(
  String.raw`^${SIDE}\s*([-−])?${PART}\s*(?:[°º˚:d ]\s*(?:${PART}\s*(?:['′’´: ]\s*(?:${PART}\s*(?:["″”]|['′’´]{2})?)?)?)?)?\s*${SIDE}$`,
  'iu',
);

/** O is the west, as in Spanish, French and Portuguese. In German it is the east, so the reader says so. */
export function readDegrees(text: string): number | undefined {
  // Spreadsheets keep the apostrophe that guards a minus sign.
  const bare = text.replace(/^'|[,;]$/g, '');
  const plain = /\s/.test(bare) ? undefined : readSmallNumber(bare);
  if (plain !== undefined || text.length > LONGEST_PHRASE) return plain;
  const [, before, minus, whole, minutes = '0', seconds = '0', after] = DEGREES.exec(bare) ?? [];
  const side = before ?? after ?? '';
  const parts = [whole ?? '', minutes, seconds].map((part) => Number(part.replace(',', '.')));
  if (!whole || parts[1] >= 60 || parts[2] > 60) return undefined;
  const degrees = Number((parts[0] + parts[1] / 60 + parts[2] / 3600).toFixed(7));
  return minus || /^[swoюз]/i.test(side) ? -degrees : degrees;
}

/** Tried in turn, since a comma or a space may also stand inside a coordinate. */
const SEPARATORS = [/\s*[;|/]\s*/, /,\s+/, /(?<=[NS]),?\s*(?=[-\d])/i, /\s+(?=[EW]\s?\d)/i, /\s+/, /,/];

/** The latitude comes first, unless the notation is one that says otherwise. */
export function readPoint(text: string): Point | undefined {
  const [, link] = /^https?:.*?[@=/](-?\d+\.\d+,-?\d+\.\d+)/.exec(text.slice(0, LONGEST_PHRASE)) ?? [];
  if (!link && text.length > LONGEST_PHRASE) return undefined;
  const [, shape] =
    /^(?:SRID=4326;)?POINT\s*\((.*)\)$|"coordinates":\s*\[(.*?)\]/i.exec(text)?.filter(Boolean) ?? [];
  const pair = (link ?? shape ?? text)
    .replace(/["']?\b(?:lat|lon|lng)[a-z]*["']?\s*[:=]|[()[\]{}]/gi, '')
    .trim();
  for (const separator of SEPARATORS) {
    const parts = pair.split(separator);
    // `52,52` is one number.
    if (parts.length !== 2 || /^-?\d+,\d+$/.test(pair)) continue;
    const [first, second] = parts.map((part) => readDegrees(part.trim()));
    if (first === undefined || second === undefined) continue;
    const isLonFirst = shape !== undefined || /^\W*(?:lon|lng)/i.test(text);
    return isLonFirst ? { lat: second, lon: first } : { lat: first, lon: second };
  }
  return undefined;
}
