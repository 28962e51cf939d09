// Load types and zones that may not meet in one run.
import { NONE, NodeKind, type Problem } from '../../model/problem.ts';
import type { DayRule } from '../../state/day-rule.ts';
import type { Itinerary } from '../../state/itinerary.ts';

export const incompatibility: DayRule = {
  applies: (terms) => terms.incompatible.length > 0,
  estimated: true,
  barsRun(problem, route, first, last, location) {
    const { starts, items } = problem.locations.labels;
    for (let slot = starts[location]; slot < starts[location + 1]; slot++) {
      for (const list of route.workday.visitor.terms.incompatible) {
        if (!list.includes(items[slot])) continue;
        for (let position = first; position <= last; position++) {
          if (carriesAnother(problem, route.placeAt(position), list, items[slot])) return true;
        }
      }
    }
    return false;
  },
  obstacle: (day) =>
    day.workday.visitor.terms.incompatible.some((list) => clashes(day, list))
      ? 'INCOMPATIBLE_WITH_ROUTES'
      : undefined,
};

function carriesAnother({ locations }: Problem, place: number, list: number[], member: number): boolean {
  const { starts, items } = locations.labels;
  for (let slot = starts[place]; slot < starts[place + 1]; slot++) {
    if (items[slot] !== member && list.includes(items[slot])) return true;
  }
  return false;
}

/** Two visits carry two different members exactly when a run has two carriers and two members. */
function clashes({ calls, size, problem }: Itinerary, list: number[]): boolean {
  const { starts, items } = problem.locations.labels;
  let run = NONE;
  let carriers = 0;
  let firstMember = NONE;
  let mixed = false;
  for (let index = 0; index < size; index++) {
    const call = calls[index];
    if (call.kind !== NodeKind.visit) continue;
    if (call.run !== run) {
      run = call.run;
      carriers = 0;
      firstMember = NONE;
      mixed = false;
    }
    let carries = false;
    for (let slot = starts[call.place]; slot < starts[call.place + 1]; slot++) {
      if (!list.includes(items[slot])) continue;
      carries = true;
      if (firstMember === NONE) firstMember = items[slot];
      mixed ||= items[slot] !== firstMember;
    }
    if (carries && ++carriers > 1 && mixed) return true;
  }
  return false;
}
