// Prices drops so that a lack of room is shared out, and weighs each location by its importance and urgency.
import type { Location } from '../../../solver/model/index.ts';
import { DEFAULT_PENALTIES, DEFAULTS } from '../defaults.ts';
import type { ScenarioContext } from './context.ts';

export function weighLocations({ request, locations }: ScenarioContext): void {
  const sharesShortfall = request.locations.some(
    ({ type, extensions }) =>
      type !== 'base' && (extensions?.every_days !== undefined || (extensions?.importance ?? 1) !== 1),
  );
  if (!sharesShortfall) return;
  locations.forEach((location, index) => {
    const { gaps, visits } = location;
    if (visits.length === 0) return;
    const weight = (request.locations[index].extensions?.importance ?? 1) * urgencyOf(location);
    const { all, fixed, perVisit, rise } = isDefault(location.drop)
      ? risingDrop(visits.length)
      : location.drop;
    location.drop = {
      all: all * weight,
      fixed: fixed * weight,
      perVisit: perVisit * weight,
      rise: rise * weight,
    };
    gaps.tooLate = { fixed: gaps.tooLate.fixed * weight, perUnit: gaps.tooLate.perUnit * weight };
    for (const visit of visits) if (visit.drop !== undefined) visit.drop *= weight;
  });
}

/** Twice as urgent after four intervals without a visit. */
function urgencyOf({ gaps: { everyDays, lastVisitDay } }: Location): number {
  if (everyDays === undefined || lastVisitDay === undefined) return 1;
  return Math.sqrt(Math.max(1, -lastVisitDay / everyDays));
}

const isDefault = ({ all, fixed, perVisit }: Location['drop']): boolean =>
  all === DEFAULTS.drop &&
  fixed === DEFAULT_PENALTIES.missedVisits.fixed &&
  perVisit === DEFAULT_PENALTIES.missedVisits.per_visit;

/**
 * The default penalties make a first drop the dearest, so that a few locations bear them all. Here the k-th costs
 * 1 + (4k - 3) / count times the default: all lose a quarter of their visits before any loses its only one.
 */
const risingDrop = (count: number): Location['drop'] => ({
  all: 0,
  fixed: 0,
  perVisit: DEFAULTS.drop * (1 + 1 / count),
  rise: (4 * DEFAULTS.drop) / count,
});
