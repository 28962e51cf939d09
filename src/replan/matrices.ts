// A request's own matrices follow its list of locations.
import { ROUTING_MODES } from '../../solver/model/index.ts';
import { TEXTS } from '../messages/index.ts';
import type { RequestLocation } from '../request/schema/location.ts';
import type { Draft } from './draft.ts';
import { keyOf, keysOf } from './ids.ts';

const nameOf = ({ point, address }: RequestLocation) => (point ? `${point.lat} ${point.lon}` : address);

export function fitMatrices(draft: Draft): void {
  const { matrices } = draft.extensions;
  if (!matrices) return;
  const fitted = { ...matrices };
  for (const mode of ROUTING_MODES) {
    const pair = matrices[mode];
    if (!pair) continue;
    const rows = draft.replan.extensions?.matrices
      ? findNewRows(pair.distances_m.length, draft)
      : findOldRows(draft);
    if (!rows) continue;
    const size = pair.distances_m.length;
    const isSquare = (matrix: unknown[][]) =>
      matrix.length === size && matrix.every((row) => Array.isArray(row) && row.length === size);
    if (!isSquare(pair.distances_m) || !isSquare(pair.durations_s))
      draft.findings.refuse(['extensions', 'matrices', mode], TEXTS.replan.matrixSize(size));
    const pick = <Cell>(matrix: Cell[][]) => rows.map((from) => rows.map((to) => matrix[from][to]));
    fitted[mode] = { distances_m: pick(pair.distances_m), durations_s: pick(pair.durations_s) };
  }
  draft.extensions.matrices = fitted;
}

/** A new location can borrow the legs of one at the same point. */
function findOldRows({ earlier, request, replan, findings }: Draft): number[] {
  const old = earlier.request.locations;
  const byId = new Map(old.map(({ id }, row) => [keyOf(id), row]));
  const byPoint = new Map(old.map((location, row) => [nameOf(location), row]));
  return request.locations.map((location) => {
    const own = byId.get(keyOf(location.id));
    const row =
      own !== undefined && nameOf(old[own]) === nameOf(location) ? own : byPoint.get(nameOf(location));
    if (row !== undefined) return row;
    const index = replan.add?.locations?.findIndex(({ id }) => keyOf(id) === keyOf(location.id)) ?? 0;
    return findings.refuse(['add', 'locations', index], TEXTS.replan.noLegs(location.id));
  });
}

/** The replan's matrices cover the earlier locations and then the new ones, with or without those that are taken out. */
function findNewRows(size: number, { earlier, request, findings }: Draft): number[] | undefined {
  if (size === request.locations.length) return undefined;
  const rows = new Map(
    [...keysOf([...earlier.request.locations, ...request.locations])].map((key, row) => [key, row]),
  );
  if (size !== rows.size) findings.refuse(['extensions', 'matrices'], TEXTS.replan.matrixSize(rows.size));
  return request.locations.map(({ id }) => rows.get(keyOf(id)) ?? 0);
}
