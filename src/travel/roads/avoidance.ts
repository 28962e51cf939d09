// Finds out how much of `avoid_tolls` and `avoid_zones` the router will honour, and warns of the rest.
import pointInPolygon from 'point-in-polygon-hao';
import type { Point, RoutingMode } from '../../../solver/model/index.ts';
import type { Messages } from '../../messages/index.ts';
import type { Warning } from '../../request/index.ts';
import type { TravelInput } from '../host.ts';
import { TOLLS_PATH, ZONES_PATH } from '../modes.ts';
import { isRefusal } from '../routers/errors.ts';
import type { Avoidance, Ring, Router } from '../routers/router.ts';

export const AVOID_NOTHING: Avoidance = { tolls: 'allowed', zones: [] };

export async function agreeOnAvoidance(
  { request, scenario }: TravelInput,
  mode: RoutingMode,
  { router, point }: { router: Router; point: Point },
  say: Messages['travel'],
): Promise<{ avoidance: Avoidance; warnings: Warning[] }> {
  let avoidance = AVOID_NOTHING;
  const warnings: Warning[] = [];
  const adopt = async (change: Partial<Avoidance>) => {
    const honoured = await honours(router, { ...avoidance, ...change }, point);
    if (honoured) avoidance = { ...avoidance, ...change };
    return honoured;
  };

  if (request.options.avoid_tolls && mode === 'driving' && !(await adopt({ tolls: 'excluded' }))) {
    const discouraged = await adopt({ tolls: 'discouraged' });
    warnings.push({ path: TOLLS_PATH, message: discouraged ? say.tollsDiscouraged : say.tollsRefused });
  }

  // One at a time: the router's limit is on their sum, and one large zone should not cost the small ones.
  const bases = scenario.locations.filter((location) => location.isBase);
  for (const [index, id] of (request.options.avoid_zones ?? []).entries()) {
    const path = `${ZONES_PATH}[${index}]`;
    const ring = request.zones?.find((zone) => zone.id === id)?.geometry.coordinates?.[0];
    if (!ring?.length) continue;
    const outline = closed(ring);
    const base = bases.find(({ point: { lat, lon } }) => pointInPolygon([lon, lat], [outline]) !== false);
    if (base) warnings.push({ path, message: say.zoneAroundBase(id, base.id) });
    else if (!(await adopt({ zones: [...avoidance.zones, outline] }))) {
      warnings.push({ path, message: say.zoneRefused(id) });
    }
  }
  return { avoidance, warnings };
}

async function honours(router: Router, avoidance: Avoidance, point: Point): Promise<boolean> {
  try {
    return await router.honours(avoidance, point);
  } catch (error) {
    if (isRefusal(error, 'unsupported', 'other')) return false;
    // It took the options, and they close the road that the point is on.
    if (isRefusal(error, 'no-way')) return true;
    throw error;
  }
}

function closed(ring: Ring): Ring {
  const corners = ring.map(([lon, lat]) => [lon, lat]);
  return String(corners.at(0)) === String(corners.at(-1)) ? corners : [...corners, corners[0]];
}
