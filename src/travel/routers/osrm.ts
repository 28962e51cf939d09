// OSRM's `table` service, as docs/http.md in its repository describes it.
import Type from 'typebox';
import { Check } from 'typebox/value';
import type { Point } from '../../../solver/model/index.ts';
import { answerReader, Grid } from './answers.ts';
import type { Client } from './client.ts';
import { Refusal, type RefusalReason } from './errors.ts';
import { checkCount, checkGrid, NO_DISTANCE_LIMIT, type Router, roadLeg } from './router.ts';

const REASONS: Record<string, RefusalReason | undefined> = {
  TooBig: 'too-many',
  NoSegment: 'no-way',
  NoTable: 'no-way',
  InvalidValue: 'unsupported',
  NotImplemented: 'unsupported',
};

const Status = Type.Object({ code: Type.String() });

function readRefusal(body: unknown): Refusal | undefined {
  if (!Check(Status, body) || body.code === 'Ok') return undefined;
  // Only the code is passed on: a message may quote the URL.
  return new Refusal(REASONS[body.code] ?? 'other', body.code);
}

const readTable = answerReader(Type.Object({ distances: Grid, durations: Grid }), readRefusal);
const readSources = answerReader(
  Type.Object({ sources: Type.Array(Type.Object({ distance: Type.Number() })) }),
  readRefusal,
);

export function osrmRouter(client: Client, mode: string): Router {
  // A server has one profile and ignores this name, but a proxy before several may go by it.
  const tablePath = (points: Point[], ...options: string[]) =>
    `/table/v1/${mode}/${points.map(coordinates).join(';')}?${options.join('&')}&generate_hints=false`;

  const measure: Router['measure'] = async (sources, targets, { tolls }) => {
    const path = tablePath(
      [...sources, ...targets],
      sourcesOf(sources),
      `destinations=${targets.map((_, index) => sources.length + index).join(';')}`,
      'annotations=duration,distance',
      ...(tolls === 'excluded' ? ['exclude=toll'] : []),
    );
    const table = readTable(await client(path, { canShrink: sources.length * targets.length > 1 }));
    const durations = checkGrid(table.durations, sources, targets);
    return checkGrid(table.distances, sources, targets).map((row, source) =>
      row.map((metres, target) => roadLeg(metres, durations[source][target])),
    );
  };

  return {
    measure,
    distanceLimit: async () => NO_DISTANCE_LIMIT,

    async locate(points) {
      // `nearest` takes one point a call, while a one-column table snaps them all. It needs two at least.
      const path = tablePath([...points, points[0]], `destinations=${points.length}`, sourcesOf(points));
      return checkCount(readSources(await client(path)).sources, points.length).map(
        (source) => source.distance,
      );
    },

    async honours(avoidance, point) {
      if (avoidance.zones.length > 0 || avoidance.tolls === 'discouraged') return false;
      await measure([point], [point], avoidance);
      return true;
    },
  };
}

const sourcesOf = (points: Point[]) => `sources=${points.map((_, index) => index).join(';')}`;

/** Never with an exponent, which OSRM does not read. */
const coordinates = ({ lat, lon }: Point) => `${lon.toFixed(6)},${lat.toFixed(6)}`;
