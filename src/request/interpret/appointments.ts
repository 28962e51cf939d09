// Makes each appointment one of its location's visits, and keeps the others before, between and after them.
import {
  type Appointment,
  type DaySet,
  isOpenOn,
  type Location,
  mayVisit,
  withHoursOn,
} from '../../../solver/model/index.ts';
import { TEXTS, type Text } from '../../messages/index.ts';
import { toSeconds } from '../clock.ts';
import { daysBetween } from '../dates.ts';
import { DEFAULTS } from '../defaults.ts';
import { toMoment } from '../moment.ts';
import type { ScenarioContext } from './context.ts';
import type { Directory } from './directory.ts';
import { inOrder } from './due-days.ts';
import { isWhole, type MadeMention, type Mentions } from './mentions.ts';
import type { OpenDays } from './open-days.ts';
import { numberByGaps } from './visit-numbers.ts';

/** An appointment is worth this many ordinary locations, so that the rest of its day gives way to it. */
const WORTH = 1000;

/** Those that lie in the period and are still to come, in order of day. Their times become the location's hours. */
export function readAppointments(index: number, team: Directory, context: ScenarioContext): Appointment[] {
  const { request, calendar, locations, findings } = context;
  const location = locations[index];
  const now = toMoment(request.extensions?.now ?? calendar.start, calendar.start);
  const byDay = new Map<number, Appointment>();
  request.locations[index].extensions?.appointments?.forEach(({ date, time, employee_id: id }, place) => {
    const path = ['locations', index, 'extensions', 'appointments', place];
    const employee = id === undefined ? undefined : team.require(id, [...path, 'employee_id']);
    const day = daysBetween(calendar.start, date);
    const startS = time === undefined ? undefined : toSeconds(time);
    const isOver = day < now.day || (day === now.day && (startS ?? Infinity) < now.timeS);
    if (day < 0 || day >= calendar.dayCount || isOver) return;
    if (byDay.has(day)) findings.fault([...path, 'date'], TEXTS.faults.appointmentTwice(date));
    byDay.set(day, { day, employee });
    if (startS !== undefined)
      location.hours = withHoursOn(location.hours, day, [{ open: startS, close: startS, boundsStart: true }]);
    const obstacle = findObstacle(location, { day, employee }, startS, context);
    if (obstacle) findings.warn(path, obstacle);
  });
  return [...byDay.values()].sort((a, b) => a.day - b.day);
}

function findObstacle(
  location: Location,
  { day, employee }: Appointment,
  startS: number | undefined,
  { calendar, employees }: ScenarioContext,
): Text | undefined {
  const { warnings } = TEXTS;
  const date = calendar.dateOf(day);
  if (!isOpenOn(location, day) || !location.visits.some(({ allowedDays }) => allowedDays[day]))
    return warnings.appointmentClosed(date);
  const visitors = employees.filter(
    (each, index) => index === (employee ?? index) && mayVisit(each, index, location),
  );
  if (employee !== undefined && visitors.length === 0) return warnings.appointeeBarred(date);
  const shifts = visitors.flatMap((visitor) => visitor.shifts[day] ?? []);
  if (shifts.length === 0) return warnings.appointmentUnstaffed(date);
  const isCovered = shifts.some(
    ({ starts, finishS, hardFinishS }) =>
      startS === undefined || (startS >= starts[0].open && startS <= Math.min(finishS, hardFinishS)),
  );
  return isCovered ? undefined : warnings.appointmentOutsideShifts;
}

/** An earlier plan that does not suit the appointments is numbered afresh. */
export function placeAppointments(
  location: Location,
  appointments: Appointment[],
  mentions: Mentions,
  openDays: OpenDays,
  context: ScenarioContext,
): void {
  const { calendar } = context;
  const { visits } = location;
  const numbers = numberAppointments(location, appointments, mentions, openDays, context);
  const stretches = new Map<DaySet, DaySet>();
  let passed = 0;
  visits.forEach((visit, index) => {
    const { allowedDays } = visit;
    const [before, next] = [appointments[passed - 1], appointments[passed]];
    if (index === numbers[passed]) {
      visit.appointment = next;
      visit.allowedDays = calendar.where((day) => day === next.day && allowedDays[day] === 1);
      visit.drop =
        WORTH * Math.max(DEFAULTS.drop, visit.drop ?? 0, location.drop.all, location.drop.perVisit);
      stretches.clear();
      passed++;
      return;
    }
    const isBetween = (day: number) => day > (before?.day ?? -1) && day < (next?.day ?? Infinity);
    visit.allowedDays =
      stretches.get(allowedDays) ?? calendar.where((day) => isBetween(day) && allowedDays[day] === 1);
    stretches.set(allowedDays, visit.allowedDays);
  });
}

function numberAppointments(
  location: Location,
  appointments: Appointment[],
  mentions: Mentions,
  { regular, free }: OpenDays,
  context: ScenarioContext,
): number[] {
  const { made, dropped } = mentions;
  const alone = numberByGaps(location, appointments, regular) ?? [...appointments.keys()];
  const agrees = ({ day, index }: MadeMention) =>
    index !== undefined &&
    appointments.every((each, place) => Math.sign(day - each.day) === Math.sign(index - alone[place]));
  if (isWhole(mentions, location.visits.length, context) && made.every(agrees)) return alone;

  const firm = made.filter((mention) => mention.isFirm);
  const days = inOrder([...appointments, ...firm].map(({ day }) => day));
  const dated = days.map((day) => ({ day }));
  const numbers = numberByGaps(location, dated, free) ?? [...dated.keys()];
  const numberOn = new Map(days.map((day, place) => [day, numbers[place]]));
  const appointed = appointments.map(({ day }) => numbers[days.indexOf(day)]);
  for (const mention of dropped) mention.index = undefined;
  for (const mention of made) {
    mention.index = numberOn.get(mention.day);
    numberOn.delete(mention.day);
  }
  return appointed;
}
