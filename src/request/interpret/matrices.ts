// `extensions.matrices` as leg tables. Their millions of cells are checked here, as they are copied.
import { ROUTING_MODES, sharedFloats, type Travel } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { LIMITS } from '../limits.ts';
import { numberFromText } from '../normalise.ts';
import type { Path } from '../path.ts';
import type { PlanningRequest } from '../schema/request.ts';

export function interpretMatrices(request: PlanningRequest, findings: Findings): Travel['tables'] {
  const size = request.locations.length;
  const tables: Travel['tables'] = {};
  for (const mode of ROUTING_MODES) {
    const pair = request.extensions?.matrices?.[mode];
    if (!pair) continue;
    const [metres, seconds] = (['distances_m', 'durations_s'] as const).map((field) =>
      readMatrix(pair[field], size, ['extensions', 'matrices', mode, field], findings),
    );
    tables[mode] = { kind: 'full', metres, seconds };
  }
  return tables;
}

function readMatrix(rows: unknown[][], size: number, path: Path, findings: Findings): Float64Array {
  if (rows.length !== size) findings.refuse(path, TEXTS.shape.matrixSize(size));
  const misfit = rows.findIndex((row) => !Array.isArray(row) || row.length !== size);
  if (misfit >= 0) findings.refuse([...path, misfit], TEXTS.shape.matrixSize(size));
  const cells = sharedFloats(size * size);
  for (let from = 0; from < size; from++) {
    const row = rows[from];
    for (let to = 0; to < size; to++) {
      const given = row[to];
      const cell = typeof given === 'string' ? numberFromText(given) : given;
      if (typeof cell === 'number' && cell >= 0 && cell <= LIMITS.matrixCell) cells[from * size + to] = cell;
      else if (cell === null) cells[from * size + to] = Infinity;
      else findings.fault([...path, from, to], TEXTS.shape.matrixCell(LIMITS.matrixCell, given));
    }
  }
  return cells;
}
