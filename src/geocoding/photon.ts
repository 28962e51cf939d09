// Photon's `/api`, as docs/api-v1.md in its repository describes it.
import Type, { type Static } from 'typebox';
import { answerReader } from '../travel/routers/answers.ts';
import { CANDIDATES, type Candidate, type Search } from './candidate.ts';
import { resembles } from './resemblance.ts';

const Part = Type.Optional(Type.String());
const Properties = Type.Object({
  type: Part,
  osm_key: Part,
  osm_value: Part,
  name: Part,
  housenumber: Part,
  street: Part,
  postcode: Part,
  locality: Part,
  district: Part,
  city: Part,
  county: Part,
  country: Part,
});
type Properties = Static<typeof Properties>;

const readFeatures = answerReader(
  Type.Object({
    features: Type.Array(
      Type.Object({
        geometry: Type.Object({ coordinates: Type.Array(Type.Number(), { minItems: 2 }) }),
        properties: Properties,
      }),
    ),
  }),
  () => undefined,
);

const REGIONS = ['county', 'state', 'region', 'province', 'country', 'continent'];

/** Older versions give no `type`, which is the layer. */
function extentOf({ type, osm_key, osm_value = '', housenumber }: Properties): Candidate['extent'] {
  if (housenumber || type === 'house') return 'building';
  if (type === 'street' || osm_key === 'highway') return 'street';
  return REGIONS.includes(type ?? osm_value) && osm_value !== 'city' ? 'region' : 'area';
}

function toCandidate(address: string, [lon, lat]: number[], properties: Properties): Candidate {
  const { name, housenumber, street, postcode, locality, district, city, county, country } = properties;
  const join = (parts: (string | undefined)[], separator: string) => parts.filter(Boolean).join(separator);
  const extent = extentOf(properties);
  const towns = [postcode, locality, district, city, county].filter((part) => part !== undefined);
  return {
    point: { lat, lon },
    extent,
    label: join([name, join([street, housenumber], ' '), join([postcode, city], ' '), country], ', '),
    fits: resembles(address, { name, street, housenumber, towns: extent === 'area' ? [] : towns }),
  };
}

export const searchPhoton: Search = async (client, address, countries) => {
  const query = new URLSearchParams({ q: address, limit: String(CANDIDATES) });
  for (const country of countries) query.append('countrycode', country.toUpperCase());
  const { features } = readFeatures(await client(`/api?${query}`));
  return features.map(({ geometry, properties }) => toCandidate(address, geometry.coordinates, properties));
};
