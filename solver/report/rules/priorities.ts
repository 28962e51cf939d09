// A visit waits for those of a smaller priority value: all of them are made, the employee's own on earlier days.
import { flag, type TimedPlan } from '../timed-plan.ts';

export function checkPriorities({ scenario, calendars, dropped }: TimedPlan): void {
  const priorityOf = ({ location }: { location: number }) => scenario.locations[location].priority;
  const smallest = (least: number, visit: { location: number }) =>
    Math.min(least, priorityOf(visit) ?? least);
  const smallestDropped = dropped.reduce(smallest, Infinity);
  for (const { days } of calendars) {
    let smallestNotDone = smallestDropped;
    for (const { visits } of days.toReversed()) {
      smallestNotDone = visits.reduce(smallest, smallestNotDone);
      for (const visit of visits) {
        if ((priorityOf(visit) ?? -Infinity) > smallestNotDone) flag(visit, 'PRIORITY');
      }
    }
  }
}
