// What an earlier plan asks of this one: its pins are hard, and moving any other visit has a price.
import type { EarlierNode, EarlierVisit } from '../../model/earlier.ts';
import type { Scenario } from '../../model/scenario.ts';
import { flag, type TimedPlan, type TimedVisit } from '../timed-plan.ts';

interface Place {
  visit: Extract<EarlierNode, EarlierVisit>;
  employee: number;
  day: number;
  /** Among the day's visits. */
  position: number;
  onFixedDay: boolean;
}

export function priceEarlierPlan(plan: TimedPlan): void {
  const { scenario, days, dropped, bill } = plan;
  const places = findPlaces(scenario);
  for (const { employee, day, visits } of days) {
    visits.forEach((visit, position) => {
      const place = places[visit.location][visit.visitIndex];
      const { fixedDrop } = scenario.locations[visit.location].visits[visit.visitIndex];
      const intrudes = employee.fixedDays?.[day] && !place?.onFixedDay;
      if (fixedDrop || intrudes || (place && breaksPin(visit, position, place))) flag(visit, 'PIN');
      if (place && place.day !== day) bill.stability += scenario.prices.movedDay;
      if (place && place.employee !== visit.employee) bill.stability += scenario.prices.movedEmployee;
    });
  }
  plan.lostPins = dropped.filter(({ location, visitIndex }) => {
    const place = places[location][visitIndex];
    return place?.onFixedDay || place?.visit.isPast || place?.visit.undroppable;
  });
}

/** By location and visit index. */
function findPlaces(scenario: Scenario): (Place | undefined)[][] {
  const places = scenario.locations.map((): Place[] => []);
  for (const { employee, day, runs } of scenario.earlierDays) {
    const onFixedDay = scenario.employees[employee].fixedDays?.[day] === 1;
    const visits = runs.flatMap((run) => run.nodes).filter((node) => node.kind === 'visit');
    visits.forEach((visit, position) => {
      places[visit.location][visit.visitIndex] = { visit, employee, day, position, onFixedDay };
    });
  }
  return places;
}

function breaksPin(visit: TimedVisit, position: number, place: Place): boolean {
  const changesDay = visit.day !== place.day;
  const changesEmployee = visit.employee !== place.employee;
  if (place.onFixedDay || place.visit.isPast)
    return changesDay || changesEmployee || position !== place.position;
  return (place.visit.fixedDay && changesDay) || (place.visit.fixedEmployee && changesEmployee);
}
