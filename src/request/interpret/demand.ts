// Settles what each location asks of this period, once the team and the earlier plan are known.
import type { Id } from '../../../solver/model/index.ts';
import type { ScenarioContext } from './context.ts';
import { Directory } from './directory.ts';
import { weighLocations } from './importance.ts';
import { type Commitments, countDueVisits } from './intervals.ts';
import { interpretDrop, limitVisits } from './visits.ts';

export function settleDemand(context: ScenarioContext): void {
  const { request, locations, employeeIds, findings } = context;
  // Those who are hired get their ids only in the result.
  const team = request.employees ? employeeIds : new Directory('employees', [], findings);
  request.locations.forEach(({ type, extensions }, index) => {
    if (type === 'base' || !extensions?.employees?.length) return;
    const path = ['locations', index, 'extensions', 'employees'];
    const find = (id: Id, place: number) => team.require(id, [...path, place]) ?? [];
    locations[index].employees = extensions.employees.flatMap(find);
  });

  const commitmentsOf = (location: number): Commitments => {
    const firmDays = membersOf(locations[location].mandatoryDays);
    return { firmDays, givenDays: firmDays, hasDrops: false };
  };
  setCounts(countDueVisits(commitmentsOf, context), context);
  weighLocations(context);
}

const membersOf = (days: Uint8Array = new Uint8Array()): number[] =>
  [...days.keys()].filter((day) => days[day]);

function setCounts(counts: Map<number, number>, context: ScenarioContext): void {
  const { request, locations } = context;
  limitVisits(
    locations.map(({ visits }, index) => counts.get(index) ?? visits.length),
    context,
  );
  for (const [index, count] of counts) {
    const location = locations[index];
    const kinds = location.visits.slice(0, request.locations[index].visits?.length || 1);
    location.visits = Array.from({ length: count }, (_, place) => ({ ...kinds[place % kinds.length] }));
    location.drop = interpretDrop(request.locations[index], count);
  }
}
