// Faults and remarks of a replan.
import { quote } from '../phrases.ts';

export const replan = {
  foreignResult:
    "This route is not of the request's period, locations and employees. Is this the result of another request?",
  nowIsLater: (now: string) => `The plan has been carried out until ${now} already, so \`now\` stays there.`,
  notPlanned: (id: unknown, date: string, dates: string[]) =>
    `The plan has no visit to ${quote(id)} on ${date}.${dates.length > 0 ? ` It has: ${dates.join(', ')}.` : ''}`,
  periodGoesBack: (start: string) => `The new period cannot start before this one, which starts on ${start}.`,
  startsDuringTrip: (id: unknown, date: string) =>
    `${quote(id)} spends the night before ${date} away, but a period starts at the base. Start it before that trip and set \`now\`, or after it.`,
  countsScaled: (before: number, after: number) =>
    `The period goes from ${before} days to ${after}. To keep visits as frequent, each \`visit_count\` is scaled or becomes \`every_days\`.`,
  absentInThePast: (date: string) =>
    `${date} is before \`now\`, so its visits count as made. Name those that were not in \`missed\`.`,
  standIns: (count: number, id: unknown) =>
    `A colleague may stand in at the absent employee's locations (${count}, such as ${quote(id)}). To forbid that at one, state its \`max_distinct_visitors\`.`,
  addedAndRemoved: (id: unknown) =>
    `${quote(id)} is also in \`add\`. To replace an entry, \`add\` is enough.`,
  nobodyLeft: 'No employee would be left. Keep one, or give a new one in `add`.',
  openToAll: (id: unknown) => `All who could visit ${quote(id)} are removed, so now anyone may.`,
  movedTwice: 'This visit is moved twice.',
  alreadyMade: (id: unknown, date: string) =>
    `The visit to ${quote(id)} on ${date} is before \`now\`, and counts as made. If it was not, name it in \`missed\`.`,
  intoThePast: (date: string) => `${date} is before \`now\`: nothing new is planned in the past.`,
  outOfPeriod: (date: string) => `${date} is outside the planning period.`,
  dayTaken: (id: unknown, date: string) =>
    `${quote(id)} has a visit on ${date} already, and gets at most one a day.`,
  isAppointment: (id: unknown, date: string) =>
    `The visit to ${quote(id)} on ${date} is an appointment. Change the location's \`appointments\` instead.`,
  noLegs: (id: unknown) =>
    `The task's matrices have no legs for the point of ${quote(id)}. Send \`extensions.matrices\` for the earlier locations and then the new ones, or {} to do without.`,
  matrixSize: (size: number) =>
    `Each matrix needs ${size} rows and columns: for the earlier request's locations, and then for the new ones.`,
};
