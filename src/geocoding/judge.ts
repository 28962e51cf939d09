import { greatCircleMetres, toUnitVectors } from '../../solver/model/index.ts';
import type { Lookup } from '../request/schema/geocoded.ts';
import type { Candidate } from './candidate.ts';

/** Nearer than this, two candidates are one place: the shops in a house, the parts of a street or of a town. */
const ONE_PLACE_M = { building: 2000, street: 10_000, area: 30_000 };
const LONGEST_LABEL = 200;

const isOnEarth = ({ point: { lat, lon } }: Candidate) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;

/** Chooses among a geocoder's candidates, and says how far the choice can be trusted. */
export function judge(address: string, candidates: Candidate[]): Lookup {
  const usable = candidates.filter(isOnEarth);
  const fitting = usable.filter(({ fits }) => fits);
  const best = fitting.at(0) ?? usable.at(0);
  if (!best || best.extent === 'region') return { address, exactness: 'none' };

  const { point, extent, label } = best;
  const peers = fitting.filter((other) => other.extent === extent);
  const vectors = toUnitVectors(peers.map((peer) => peer.point));
  const hasRival = peers.some((_, peer) => greatCircleMetres(vectors, 0, peer) > ONE_PLACE_M[extent]);
  const exactness = best.fits && !hasRival ? extent : 'uncertain';
  return { address, exactness, point, found_as: label.slice(0, LONGEST_LABEL) || undefined };
}
