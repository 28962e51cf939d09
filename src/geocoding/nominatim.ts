// Nominatim's `/search`, as its manual describes it under "Search", "Place Output" and "Place Ranking".
import Type from 'typebox';
import { answerReader } from '../travel/routers/answers.ts';
import { CANDIDATES, type Candidate, type Search } from './candidate.ts';

/** Degrees come as text, and so does the rank in older versions. */
const Numeral = Type.Union([Type.Number(), Type.String({ pattern: '^-?\\d+(\\.\\d+)?(e-?\\d+)?$' })]);

const readPlaces = answerReader(
  Type.Array(
    Type.Object({
      lat: Numeral,
      lon: Numeral,
      display_name: Type.Optional(Type.String()),
      place_rank: Type.Optional(Numeral),
      addresstype: Type.Optional(Type.String()),
      type: Type.Optional(Type.String()),
    }),
  ),
  () => undefined,
);

const LEAST_RANKS = { building: 28, street: 26, area: 13 };
/** A city that is also a state or a county, as Berlin is, has the rank of one. Postcodes rank by their length. */
const SMALL_AT_ANY_RANK = ['city', 'town', 'municipality', 'postcode'];

function extentOf(rank: number, kind = ''): Candidate['extent'] {
  if (rank >= LEAST_RANKS.building) return 'building';
  if (rank >= LEAST_RANKS.street) return 'street';
  return rank >= LEAST_RANKS.area || SMALL_AT_ANY_RANK.includes(kind) ? 'area' : 'region';
}

export const searchNominatim: Search = async (client, address, countries) => {
  const query = new URLSearchParams({ q: address, format: 'jsonv2', limit: String(CANDIDATES) });
  if (countries.length > 0) query.set('countrycodes', countries.join(',').toLowerCase());
  return readPlaces(await client(`/search?${query}`)).map((place) => ({
    point: { lat: Number(place.lat), lon: Number(place.lon) },
    extent: extentOf(Number(place.place_rank ?? LEAST_RANKS.area), place.addresstype ?? place.type),
    label: place.display_name ?? '',
    // It gives nothing rather than pass over a word, and knows each name in many languages.
    fits: true,
  }));
};
