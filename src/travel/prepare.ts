import { type Scenario, type Travel, toUnitVectors } from '../../solver/model/index.ts';
import type { Warning } from '../request/index.ts';
import type { TravelHost, TravelInput } from './host.ts';
import { routedModes, travelSource, travelWarnings } from './modes.ts';
import type { Survey } from './roads/survey.ts';
import type { TravelSource } from './source.ts';

/** Plain data over shared memory: cheap to post to another thread. */
export interface PreparedTravel {
  travel: Travel;
  source: TravelSource;
  warnings: Warning[];
  /** For each mode that is on the router, what is needed to measure more legs later. */
  surveys: Survey[];
}

export function travelWithoutRouter(scenario: Scenario, tables: Travel['tables']): Travel {
  const vectors = toUnitVectors(scenario.locations.map((location) => location.point));
  return { locationCount: scenario.locations.length, vectors, tables: { ...tables } };
}

/** Gives each mode in use its legs: from the request's matrix, else the router, else the estimate. */
export async function prepareTravel(input: TravelInput, host: TravelHost): Promise<PreparedTravel> {
  const travel = travelWithoutRouter(input.scenario, input.tables);
  const warnings = travelWarnings(input, host);
  const surveys: Survey[] = [];
  const modes = routedModes(input, host);

  for (const [done, mode] of modes.entries()) {
    // Loaded on demand: a server with no router starts its threads sooner.
    const { surveyRoads } = await import('./roads/survey.ts');
    const onProgress = (fraction: number) => host.onProgress?.((done + fraction) / modes.length);
    onProgress(0);
    const found = await surveyRoads(input, travel.vectors, mode, { ...host, onProgress });
    travel.tables[mode] = found.table;
    warnings.push(...found.warnings);
    surveys.push(found.survey);
    onProgress(1);
  }
  return { travel, source: travelSource(input, host), warnings: withoutRepeats(warnings), surveys };
}

export function withoutRepeats(warnings: Warning[]): Warning[] {
  return [...new Map(warnings.map((warning) => [`${warning.path} ${warning.message}`, warning])).values()];
}
