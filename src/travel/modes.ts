// Which routing modes a task needs, where the legs of each come from, and what that cannot honour.
import type { Employee, RoutingMode, Scenario } from '../../solver/model/index.ts';
import { MESSAGES } from '../messages/index.ts';
import type { Warning } from '../request/index.ts';
import type { TravelHost, TravelInput } from './host.ts';
import type { TravelSource } from './source.ts';

export const TOLLS_PATH = 'options.avoid_tolls';
export const ZONES_PATH = 'options.avoid_zones';
export const MODE_PATH = 'options.routing_mode';

export function modesTravelledBy({ mode, canWalk }: Employee): RoutingMode[] {
  return mode === 'transit' && canWalk ? [mode, 'walking'] : [mode];
}

const travelledModes = (scenario: Scenario) => [...new Set(scenario.employees.flatMap(modesTravelledBy))];

/** Those that are travelled, and walking where proximity is measured by it. */
function modesInUse(scenario: Scenario): RoutingMode[] {
  const measured: RoutingMode[] = scenario.employees.some((employee) => employee.walkingProximity)
    ? ['walking']
    : [];
  return [...new Set([...travelledModes(scenario), ...measured])];
}

function sourceOf(mode: RoutingMode, { tables }: TravelInput, { router }: TravelHost): TravelSource {
  if (tables[mode]) return 'matrix';
  return router?.urls[mode] ? router.name : 'estimate';
}

export function routedModes(input: TravelInput, host: TravelHost): RoutingMode[] {
  return modesInUse(input.scenario).filter((mode) => sourceOf(mode, input, host) === host.router?.name);
}

/** One name for the whole task: the router's if anyone travels on its legs, else a matrix's, else the estimate's. */
export function travelSource(input: TravelInput, host: TravelHost): TravelSource {
  const sources = travelledModes(input.scenario).map((mode) => sourceOf(mode, input, host));
  return (
    sources.find((source) => source === host.router?.name) ??
    (sources.includes('matrix') ? 'matrix' : 'estimate')
  );
}

/** The warnings that are known without asking the router. */
export function travelWarnings(input: TravelInput, host: TravelHost): Warning[] {
  const say = MESSAGES[host.language].travel;
  const { avoid_tolls: avoidTolls, avoid_zones: avoidZones } = input.request.options;
  const routed = routedModes(input, host);
  const travelled = travelledModes(input.scenario);
  const warnings: Warning[] = [];

  for (const mode of modesInUse(input.scenario)) {
    if (host.router && sourceOf(mode, input, host) === 'estimate') {
      warnings.push({ path: MODE_PATH, message: say.modeEstimated(mode) });
    }
  }
  for (const mode of travelled) {
    if (avoidTolls && mode === 'driving' && !routed.includes(mode)) {
      warnings.push({ path: TOLLS_PATH, message: say.tollsWithoutRouter });
    }
    // Beside drivers, only a truck could be expected to pay a toll.
    if (avoidTolls && (mode === 'truck' || !travelled.includes('driving'))) {
      warnings.push({ path: TOLLS_PATH, message: say.tollsOnlyDriving(mode) });
    }
    if (avoidZones?.length && !routed.includes(mode)) {
      warnings.push({ path: ZONES_PATH, message: say.zonesWithoutRouter(mode) });
    }
  }
  return warnings;
}
