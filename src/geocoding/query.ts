/** An address as it is asked for: on one line, whatever its cell looked like. */
export const toQuery = (address: string): string =>
  address
    .normalize('NFC')
    .split(/[\r\n,]/)
    .map((part) => part.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter(Boolean)
    .join(', ');

/** Words that say where in a building. A map does not know them, and Nominatim then finds nothing at all. */
const INDOORS =
  `suite ste unit apt apartment flat floor room étage etage bureau appartement bâtiment bât og piso planta local
  oficina puerta loja sala andar apto офис оф кв квартира пом помещение этаж эт павильон пав`
    .split(/\s+/)
    .join('|');
const ENDS = '(?![\\p{L}\\d])';
const NUMBER_OF_ROOM = new RegExp(
  `(?<![\\p{L}\\d])(?:${INDOORS})(?:\\.? #?|\\.|(?=\\d))(?:\\d[\\p{L}\\d/-]{0,5}|\\p{L}\\d{0,4})${ENDS}`,
  'giu',
);
const NUMBER_OF_FLOOR = new RegExp(`(?<=, |^)\\d{1,2}[\\p{L}.°]{0,3} (?:${INDOORS})(?=,|$)`, 'giu');
/** «г.» and «д.» only say that a town or a house number follows. */
const LABELS = /(?<!\p{L})[гд]\./giu;

/** The same address with only what a map may know of it, for a second try. */
export const toOutdoorQuery = (query: string): string =>
  toQuery(query.replace(NUMBER_OF_FLOOR, '').replace(NUMBER_OF_ROOM, '').replace(LABELS, ''));
