// What a column is whose heading says nothing, where its values can hardly be anything else.
import { readDegrees } from '../everyday/coordinates.ts';
import { fitOf, isBlank, varietyOf } from './fit.ts';
import { holdsDegrees } from './headers.ts';
import { isAbout, isSilent } from './heading-rules.ts';
import { isMadeUp, type ListColumn } from './list.ts';
import type { MeaningName } from './meanings.ts';
import type { Candidate } from './recognise.ts';

const SURE_FIT = 0.8;
const TELLING_SHARE = 0.6;

/** Each with what its values must look like beside: `30 days` may as well be terms of payment. */
const TELLING: [MeaningName, RegExp][] = [
  ['opening_hours', /\d[:h]\d\d.*\d|\d ?[ap]m/i],
  ['visit_days', /\p{L}{3}|\p{L}{2}\W+\p{L}{2}|^\p{Script=Cyrillic}{2}$/u],
  ['frequency', /^(?!\d+ ?\p{L}{1,7}$).*\p{L}{4}/u],
  ['duration', /\d ?(?:min|мин|h|ч|std)/i],
  ['phone', /^(?:\+\d|\(\d{2,5}\) ?\d)(?:[ ()-]{0,2}\d){6,14}$/],
];

function mostly({ sample }: ListColumn, holds: (text: string) => boolean, share = SURE_FIT): boolean {
  const values = sample.filter((text) => !isBlank(text));
  return values.length > 0 && values.filter(holds).length >= share * values.length;
}

const isPrecise = (value: string): boolean => holdsDegrees({ row: 0, column: 0, value });

/** `known` are the meanings that other columns have. */
export function guessByValues(columns: ListColumn[], known: Set<string>): Candidate[] {
  const silent = columns.filter(({ heading }) => isSilent(heading));
  // Unmistakable values outweigh any heading but one that is about something else, such as billing.
  const ours = columns.filter(({ heading }) => !isAbout(heading, 'other'));
  const guesses: [ListColumn | undefined, MeaningName][] = [];
  if (!['lat', 'lon', 'point', 'lon_lat'].some((meaning) => known.has(meaning)))
    guesses.push(...guessPoint(ours));
  for (const [meaning, look] of TELLING) {
    const fits = (column: ListColumn) =>
      mostly(column, (text) => look.test(text), TELLING_SHARE) && fitOf(column, meaning) >= SURE_FIT;
    guesses.push([(meaning === 'frequency' ? ours : silent).find(fits), meaning]);
  }
  const isGraded = ({ sample }: ListColumn) =>
    new Set(sample).size > 1 && sample.every((text) => /^[A-DАВС]\+?$/.test(text));
  guesses.push([silent.find(isGraded), 'class']);
  const isNamedForStaff = (text: string) => isAbout(text, 'employee');
  guesses.push([columns.find((column) => isMadeUp(column) && mostly(column, isNamedForStaff)), 'employees']);
  const names = silent.filter(
    (column) => !isMadeUp(column) && guesses.every(([guessed]) => guessed !== column),
  );
  guesses.push([
    names.find((column) => varietyOf(column) >= SURE_FIT && fitOf(column, 'title') >= SURE_FIT),
    'title',
  ]);
  return guesses.flatMap(([column, meaning]) =>
    column ? { column, meaning, basis: 'values', rank: 0 } : [],
  );
}

/** One column of pairs, or two neighbours of fine degrees, the latitude first unless it cannot be one. */
function guessPoint(columns: ListColumn[]): [ListColumn, MeaningName][] {
  const fine = columns.filter((column) => mostly(column, isPrecise));
  const pairs = fine.find((column) => fitOf(column, 'point') >= SURE_FIT);
  if (pairs) return [[pairs, 'point']];
  const [first, second] = fine.filter((column) => fitOf(column, 'lat') >= SURE_FIT);
  if (!second || second.place.column !== (first.place.column ?? 0) + 1) return [];
  const isLonFirst = mostly(first, (text) => Math.abs(readDegrees(text) ?? 0) > 90);
  return [
    [first, isLonFirst ? 'lon' : 'lat'],
    [second, isLonFirst ? 'lat' : 'lon'],
  ];
}
