// Turns a scenario into the columns that the search reads.

import { NONE, type Problem } from '../model/problem.ts';
import type { DaySet, Scenario } from '../model/scenario.ts';
import { sharedBytes } from '../model/shared.ts';
import { weekdayOf } from '../model/time.ts';
import { type FullTable, ROUTING_MODES, type Travel } from '../model/travel.ts';
import { Catalogue, lists } from './columns.ts';
import { foldCycle } from './cycle.ts';
import { compileEarlierPlan, compileGivenTimes } from './earlier.ts';
import { compileHours } from './hours.ts';
import { findMeasures } from './loads.ts';
import {
  cheapestWindowBreach,
  compileLocations,
  compileVisits,
  compileWindows,
  distinctPriorities,
  hasWindowChoices,
} from './locations.ts';
import { findNearKinds, findNeighbours } from './neighbours.ts';
import { compileTeam } from './team.ts';
import { compileToday } from './underway.ts';

/** Its `start` is the earlier plan as given, which may break rules. */
export function compileColumns(scenario: Scenario, travel: Travel): Problem {
  const { dayCount } = scenario;
  const daySets = new Catalogue<DaySet>((days) => days.join(''));
  const daySetOffset = (days: DaySet | undefined) => (days ? daySets.numberOf(days) * dayCount : NONE);
  const labels = new Catalogue<string>();
  const measures = findMeasures(scenario);
  const locations = compileLocations(scenario, daySetOffset, labels, measures);
  const visits = compileVisits(scenario, daySetOffset);

  const problem: Problem = {
    dayCount,
    locationCount: scenario.locations.length,
    visitCount: visits.location.length,
    employeeCount: scenario.employees.length,
    rankCount: distinctPriorities(scenario).length,
    measureCount: measures.length,
    firstWeekday: weekdayOf(scenario.date),
    locations,
    windows: compileWindows(scenario),
    hours: compileHours(scenario),
    visits,
    ...compileTeam(scenario, travel, labels, measures),
    given: compileGivenTimes(scenario, locations.firstVisit),
    today: compileToday(scenario, locations.firstVisit),
    daySets: sharedBytes(daySets.values.length * dayCount),
    neighbours: lists([]),
    nearKinds: lists([]),
    travel,
    symmetricTables: ROUTING_MODES.filter((mode) => {
      const table = travel.tables[mode];
      return table?.kind === 'full' && isSymmetric(table, travel.locationCount);
    }),
    cheapestWindowBreach: cheapestWindowBreach(scenario),
    hasWindowChoices: hasWindowChoices(scenario),
    hasParking: locations.parkingS.some((seconds) => seconds > 0),
    hasNightsAway: scenario.employees.some(({ nightsAway }) => nightsAway.mostInARow > 0),
    hiring: scenario.hiring,
    penalizeLateService: scenario.penalizeLateService,
    minimizeLatenessRisk: scenario.minimizeLatenessRisk,
    prices: scenario.prices,
    steering: scenario.steering,
    periodShare: 1,
    start: compileEarlierPlan(scenario, locations.firstVisit, visits),
  };
  daySets.values.forEach((days, number) => {
    problem.daySets.set(days, number * dayCount);
  });
  problem.neighbours = findNeighbours(problem);
  problem.nearKinds = findNearKinds(problem);
  problem.cycle = foldCycle(problem);
  return problem;
}

function isSymmetric({ metres, seconds }: FullTable, size: number): boolean {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const there = row * size + column;
      const back = column * size + row;
      if (metres[there] !== metres[back] || seconds[there] !== seconds[back]) return false;
    }
  }
  return true;
}
