// Numbers, lengths of time and classes, as people write them.
import { DAY_S, HOUR_S } from '../../../solver/model/index.ts';
import { clockToSeconds } from '../cells/dates.ts';
import { readingsOf } from '../cells/numbers.ts';
import { lexiconOf, says } from '../words/index.ts';
import { fold, LONGEST_PHRASE, wordsOf } from '../words/lexicon.ts';

export const UNIT_S = { second: 1, minute: 60, hour: HOUR_S };
export type TimeUnit = keyof typeof UNIT_S;

const lengths = lexiconOf('lengths');

/** For what is never in the thousands, so that either mark is a decimal one. */
export function readSmallNumber(text: string): number | undefined {
  const { point, comma } = readingsOf(text);
  if (point === undefined || comma === undefined) return point ?? comma;
  return Math.abs(point) < Math.abs(comma) ? point : comma;
}

/** Seconds, from `45 mins`, `1h30`, `1,5 Std.`, `0:30` or `PT30M`. A bare number needs a unit. */
export function readLength(text: string, bareUnit?: TimeUnit): number | undefined {
  const clock = clockToSeconds(text);
  // No visit takes a whole day, so 30:00 is minutes and seconds.
  if (clock !== undefined) return /^(?:1[5-9]|[2-9]\d):\d\d$/.test(text) ? clock / 60 : clock;
  // A spreadsheet's time that has lost its format is a share of the day.
  if (/^0[.,]0\d{3,}$/.test(text)) return Math.round(Number(text.replace(',', '.')) * DAY_S);
  if (lengths.ideasOf(text).includes('half')) return HOUR_S / 2;
  const plain = text
    .slice(0, LONGEST_PHRASE)
    .replace(/^PT(?=\d)/, '')
    .replace(/^\.(?=\d)/, '0.')
    .replace(/(?<=\d)['′’]$/, 'min')
    .replace('½', ' 1/2')
    .replace(/^(\d )? ?([13])\/([24])(?= ?\p{L})/u, (_, whole = 0, part, of) =>
      String(Number(whole) + part / of),
    )
    // Of `30-45 min`, the longer is the one that a plan can keep.
    .replace(/^([1-9]\d{0,2}) ?[-–] ?([1-9]\d{0,2})(?= ?\p{L})/u, (range, least, most) =>
      Number(least) < Number(most) ? most : range,
    );
  if (/[-–—/:%$€£]/.test(plain)) return undefined;
  const words = wordsOf(plain).filter((word) => !lengths.ideasOf(word).includes('filler'));
  let seconds: number | undefined;
  let unit = bareUnit;
  for (let index = 0; index < words.length; index += 2) {
    const amount = readSmallNumber(words[index]);
    const named = words[index + 1];
    if (named) unit = lengths.ideasOf(named).find((idea) => idea !== 'half' && idea !== 'filler');
    else if (index > 0) unit = unit === 'hour' ? 'minute' : undefined;
    if (amount === undefined || !unit) return undefined;
    seconds = (seconds ?? 0) + Math.round(amount * UNIT_S[unit]);
  }
  return seconds;
}

/** From the best class down. The second is the ordinary one. */
const CLASS_IMPORTANCE = [2, 1, 0.5, 0.25, 0.125];
const TOP_IMPORTANCE = 4;
/** Russian lists write A, B and C in the Cyrillic letters that look like them, or count А, Б, В. */
const ALPHABETS = ['abcde', 'авсdе', 'абвгд'];

const classOf = (text: string): string =>
  fold(text)
    .replace(/^\p{L}{4,}\s+|^p(?=\d)/u, '')
    .replace(/(?<=^.)\s*[-–:(].*$/u, '');

/** Gives a reader of `importance` for a column of classes: High, Normal, Low; A, B, C; or 1, 2, 3. */
export function classReader(texts: string[]): (text: string) => number | undefined {
  const isCounted = texts.some((text) => classOf(text) === 'б');
  const alphabets = ['12345', ALPHABETS[0], ALPHABETS[isCounted ? 2 : 1]];
  return (text) => {
    const name = classOf(text);
    if (/^[aа](?:\+|[aа])/.test(name) && name.length <= 3) return TOP_IMPORTANCE;
    const letter = alphabets.map((letters) => (name.length === 1 ? letters.indexOf(name) : -1));
    const word = (['high', 'normal', 'low'] as const).findIndex((idea) => says(text, idea));
    return says(text, 'highest') ? TOP_IMPORTANCE : CLASS_IMPORTANCE[Math.max(word, ...letter)];
  };
}
