// `extensions.now`: the past is closed, and keeps what the earlier plan had in it.
import { toMoment } from '../moment.ts';
import type { ScenarioContext } from './context.ts';

/** Comes before the earlier plan is read, whose routes it makes fixed. */
export function closePast({ request, calendar, employees }: ScenarioContext): void {
  const text = request.extensions?.now;
  if (text === undefined) return;
  const now = toMoment(text, calendar.start);
  const firstOpen = now.day + Math.sign(now.timeS);
  for (const employee of firstOpen > 0 ? employees : []) {
    const { fixedDays } = employee;
    employee.fixedDays = calendar.where((day) => day < firstOpen || fixedDays?.[day] === 1);
  }
}
