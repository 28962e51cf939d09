// Valhalla's `sources_to_targets` and `locate` services, as its API reference describes them.
import { distance } from 'geokdbush';
import Type from 'typebox';
import { Check } from 'typebox/value';
import type { Point, RoutingMode } from '../../../solver/model/index.ts';
import { answerReader, Figure, Grid } from './answers.ts';
import type { Client } from './client.ts';
import { isRefusal, Refusal, type RefusalReason } from './errors.ts';
import { type Avoidance, checkCount, checkGrid, NO_DISTANCE_LIMIT, type Router, roadLeg } from './router.ts';

const COSTINGS: Partial<Record<RoutingMode, string>> = {
  driving: 'auto',
  truck: 'truck',
  walking: 'pedestrian',
  bicycle: 'bicycle',
};

const REASONS: Record<number, RefusalReason | undefined> = {
  106: 'unsupported',
  107: 'unsupported',
  150: 'too-many',
  154: 'too-far',
  170: 'no-way',
  171: 'no-way',
  442: 'no-way',
};

const SHIPPED_LIMITS_KM: Partial<Record<RoutingMode, number>> = {
  driving: 400,
  truck: 400,
  walking: 200,
  bicycle: 200,
};
/** Valhalla's globe has the equator's radius, so its distances are a little longer than ours. */
const OUR_KM_PER_ITS_METRE = 6371 / 6_378_160;
const ENDS_OF_THE_EARTH: Point[] = [
  { lat: 0, lon: 0 },
  { lat: 0, lon: 179 },
];

const HARD_EXCLUSIONS_IGNORED = 208;

const TOLL_OPTIONS: Record<Avoidance['tolls'], object> = {
  allowed: {},
  discouraged: { use_tolls: 0 },
  excluded: { use_tolls: 0, exclude_tolls: true },
};

const Fault = Type.Object({ error_code: Type.Integer(), error: Type.String() });

function readRefusal(body: unknown): Refusal | undefined {
  if (!Check(Fault, body)) return undefined;
  return new Refusal(REASONS[body.error_code] ?? 'other', `${body.error_code} ${body.error}`);
}

const readMatrix = answerReader(
  Type.Object({
    sources_to_targets: Type.Union([
      Type.Object({ distances: Grid, durations: Grid }),
      // From a release that does not know `verbose: false`.
      Type.Array(Type.Array(Type.Object({ distance: Figure, time: Figure }))),
    ]),
    warnings: Type.Optional(Type.Array(Type.Union([Type.String(), Type.Object({ code: Type.Integer() })]))),
  }),
  readRefusal,
);

const Edge = Type.Object({ correlated_lat: Type.Number(), correlated_lon: Type.Number() });
const readLocations = answerReader(
  Type.Array(Type.Object({ edges: Type.Union([Type.Array(Edge), Type.Null()]) })),
  readRefusal,
);

export function valhallaRouter(client: Client, mode: RoutingMode, snapM: number): Router {
  const costing = COSTINGS[mode] ?? mode;
  const withCutoff = ({ lat, lon }: Point) => ({ lat, lon, search_cutoff: snapM });

  async function askMatrix(sources: Point[], targets: Point[], { tolls, zones }: Avoidance) {
    const body = {
      sources: sources.map(withCutoff),
      targets: targets.map(withCutoff),
      costing,
      costing_options: { [costing]: TOLL_OPTIONS[tolls] },
      exclude_polygons: zones.length > 0 ? zones : undefined,
      units: 'kilometers',
      verbose: false,
    };
    return readMatrix(
      await client('/sources_to_targets', { body, canShrink: sources.length * targets.length > 1 }),
    );
  }

  return {
    async measure(sources, targets, avoidance) {
      const matrix = (await askMatrix(sources, targets, avoidance)).sources_to_targets;
      if (Array.isArray(matrix)) {
        return checkGrid(matrix, sources, targets).map((row) =>
          row.map((cell) => legOf(cell.distance, cell.time)),
        );
      }
      const durations = checkGrid(matrix.durations, sources, targets);
      return checkGrid(matrix.distances, sources, targets).map((row, source) =>
        row.map((kilometres, target) => legOf(kilometres, durations[source][target])),
      );
    },

    async locate(points) {
      try {
        const located = readLocations(await client('/locate', { body: { locations: points, costing } }));
        return checkCount(located, points.length).map(({ edges }, index) => {
          const { lat, lon } = points[index];
          const kilometres = (edges ?? []).map((edge) =>
            distance(lon, lat, edge.correlated_lon, edge.correlated_lat),
          );
          return 1000 * Math.min(...kilometres);
        });
      } catch (error) {
        // An operator may switch this service off. The matrix's cutoff then finds no way to a far point.
        if (isRefusal(error, 'unsupported')) return points.map(() => 0);
        throw error;
      }
    },

    // No service tells the limit, but the refusal of a leg does, and that comes before any look at the map.
    async distanceLimit() {
      const [from, to] = ENDS_OF_THE_EARTH;
      try {
        await askMatrix([from], [to], { tolls: 'allowed', zones: [] });
        return NO_DISTANCE_LIMIT;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const metres = error.reason === 'too-far' && /(\d+) meters/.exec(error.message)?.[1];
        if (metres) return { kilometres: Number(metres) * OUR_KM_PER_ITS_METRE, isStated: true };
        return { kilometres: SHIPPED_LIMITS_KM[mode] ?? Infinity, isStated: false };
      }
    },

    async honours(avoidance, point) {
      const { warnings = [] } = await askMatrix([point], [point], avoidance);
      return !warnings.some(
        (warning) => typeof warning === 'object' && warning.code === HARD_EXCLUSIONS_IGNORED,
      );
    },
  };
}

const legOf = (kilometres: number | null, seconds: number | null) =>
  roadLeg(kilometres === null ? null : Math.round(kilometres * 1000), seconds);
