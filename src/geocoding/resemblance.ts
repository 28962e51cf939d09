// A forgiving geocoder always finds something: the next house, a like street, the same street in another town.

/** What says that something is a street, and not which. People shorten these words, or leave them out. */
const STREET_WORDS = new Set(
  wordsOf(
    `street road lane avenue drive way place square boulevard court close north south east west the of
     straße strasse weg platz allee gasse rue chemin route impasse calle avenida paseo plaza carrer rua praça travessa
     des del dos das der den улица проспект переулок шоссе бульвар площадь набережная проезд`,
  ),
);
/** Words that begin alike are the same word: shortened, inflected, misspelt or translated. */
const LIKE_LETTERS = 3;

interface Found {
  name?: string;
  street?: string;
  housenumber?: string;
  /** The postcode, and the names of all that it lies in. */
  towns: string[];
}

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
  return plain.replace(/(?<=[aou])e/g, '').match(/\p{L}+|\d+/gu) ?? [];
}

const stemOf = (word: string) => (/^\d/.test(word) ? word : word.slice(0, LIKE_LETTERS));

export function resembles(address: string, { name, street, housenumber, towns }: Found): boolean {
  const stems = new Set(wordsOf(address).map(stemOf));
  function isMentioned(text?: string): boolean {
    const words = wordsOf(text ?? '');
    const telling = words.filter((word) => !STREET_WORDS.has(word));
    const wanted = telling.length > 0 ? telling : words;
    return wanted.length > 0 && 2 * wanted.filter((word) => stems.has(stemOf(word))).length >= wanted.length;
  }
  const numbers = housenumber?.match(/\d+/g);
  const isAtNumber = !numbers || numbers.some((number) => stems.has(number));
  const isThePlace = isMentioned(name) || (isMentioned(street) && isAtNumber);
  return isThePlace && (towns.length === 0 || towns.some(isMentioned));
}
