// Named loads, and the capacities that limit them.
import type { Amounts, Scenario } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { LIMITS } from '../limits.ts';
import { nearestKey } from '../nearest-key.ts';
import type { Path } from '../path.ts';

const NOTHING: Amounts = new Map();

export const toAmounts = (given: Record<string, number> | undefined): Amounts =>
  given ? new Map(Object.entries(given)) : NOTHING;

/** A name that only one side knows limits nothing, and is most likely a slip such as `Kg` for `kg`. */
export function checkLoadNames(
  { locations, employees }: Pick<Scenario, 'locations' | 'employees'>,
  findings: Findings,
): void {
  const loaded = firstUses(
    locations.map(({ load }) => load),
    (index) => ['locations', index, 'extensions', 'load'],
    findings,
  );
  const limited = firstUses(
    employees.map(({ loadLimits }) => loadLimits),
    (index) => ['employees', index, 'extensions', 'capacity'],
    findings,
  );
  const unlimited = [...loaded.keys()].filter((name) => !limited.has(name));
  for (const [name, path] of limited) {
    if (!loaded.has(name)) findings.warn(path, TEXTS.loads.nothingToLimit(name, nearestKey(name, unlimited)));
  }
  for (const [name, path] of loaded) {
    if (!limited.has(name)) findings.warn(path, TEXTS.loads.noLimit(name));
  }
}

function firstUses(all: Amounts[], pathOf: (index: number) => Path, findings: Findings): Map<string, Path> {
  const uses = new Map<string, Path>();
  all.forEach((amounts, index) => {
    for (const name of amounts.keys()) {
      if (uses.has(name)) continue;
      const path = [...pathOf(index), name];
      if (uses.size === LIMITS.loadNames)
        findings.refuse(path, TEXTS.loads.tooManyNames(LIMITS.loadNames, [...uses.keys()]));
      if (name.length > LIMITS.nameLength) findings.refuse(path, TEXTS.shape.tooLong(LIMITS.nameLength));
      uses.set(name, path);
    }
  });
  return uses;
}
