// `nights_away`, and the nights of an earlier plan.
import type { DaySet, Employee } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { DEFAULT_NIGHTS_AWAY } from '../defaults.ts';
import type { Path } from '../path.ts';
import type { InitialRoute } from '../schema/earlier-plan.ts';
import type { RequestEmployee } from '../schema/employee.ts';
import type { ScenarioContext } from './context.ts';
import { hasEnded, readNow } from './now.ts';

interface DayOfTrip {
  given: InitialRoute;
  endsAway: boolean;
}

export function interpretNightsAway({ extensions }: RequestEmployee): Employee['nightsAway'] {
  if (!extensions?.nights_away) return { mostInARow: 0, cost: 0 };
  const { most_in_a_row: mostInARow, cost } = { ...DEFAULT_NIGHTS_AWAY, ...extensions.nights_away };
  return { mostInARow, cost };
}

/** Whether an earlier route ends away. A night that the task rules out gets a warning instead. */
export function readNight(
  { ends_away, day }: InitialRoute,
  path: Path,
  { nightsAway }: Employee,
  { calendar, findings }: ScenarioContext,
): boolean {
  if (!ends_away) return false;
  const mayStay = nightsAway.mostInARow > 0;
  if (mayStay && day < calendar.dayCount - 1) return true;
  const reason = mayStay ? TEXTS.idle.lastDay : TEXTS.idle.without('employees[].extensions.nights_away');
  findings.warn([...path, 'ends_away'], reason);
  return false;
}

/** A fixed day keeps where it starts, so the days of its trip that lead up to it are fixed too. */
export function withTripsFixed(fixedDays: DaySet | undefined, routesByDay: DayOfTrip[]): DaySet | undefined {
  if (!fixedDays || !routesByDay.some((route) => route.endsAway)) return fixedDays;
  const days = fixedDays.slice();
  const worked = new Set(routesByDay.flatMap(({ given }) => (given.route.length > 0 ? given.day : [])));
  for (const { given, endsAway } of routesByDay.toReversed())
    if (endsAway && worked.has(given.day + 1) && days[given.day + 1]) days[given.day] = 1;
  return days;
}

/** One who has made today's last visit and stays there for the night cannot have gone home instead. */
export function withEveningFixed(
  fixedDays: DaySet | undefined,
  routesByDay: DayOfTrip[],
  context: ScenarioContext,
): DaySet | undefined {
  const now = readNow(context);
  const today = routesByDay.findLast(({ given }) => given.day === now?.day);
  if (!now || !today?.endsAway || !hasEnded(today.given, now)) return fixedDays;
  return context.calendar.where((day) => day === now.day || fixedDays?.[day] === 1);
}
