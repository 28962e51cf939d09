// Faults that lie between fields.
import { FORMULA_NAMES, quote } from '../phrases.ts';

const overLimit = (what: string) => (limit: number) => `The number of ${what} is over the limit of ${limit}.`;

export const faults = {
  tooManyVisits: overLimit('visits in the task'),
  tooManyCorners: overLimit('corners in all zones'),
  tooManyAvoidedCorners: overLimit('corners in these zones'),
  tooManyBreaks: overLimit('breaks for one employee'),
  patternsTooLarge: overLimit('instructions that the tag patterns compile to'),
  patternsTooSlow: overLimit("steps to match the patterns against the locations' tags"),

  duplicateId: (first: string) => `This id is a duplicate: ${first} has it too.`,
  unknownId: (id: unknown, list: string) => `Nothing in \`${list}\` has the id ${quote(id)}.`,
  notABase: (id: unknown) =>
    `The location ${quote(id)} is a check-in, but a base is needed here. Give it "type": "base".`,
  excludes: (other: string) => `This field cannot be given together with \`${other}\`.`,
  below: (other: string) => `This must not be less than \`${other}\`.`,

  endsBeforeStart: (written: string, nextDay: string) =>
    `${quote(written)} ends before it starts. A time after midnight takes a day in front, as in 1.06:00: here, ${nextDay}.`,
  hardWindowTooNarrow: 'The hard window must contain the whole of `time_window`.',
  windowsOverlap: 'The windows must not overlap.',
  someWindowsHard: 'Either every window or none must have a `hard_time_window`.',
  shiftsTie: (date: string, other: number) =>
    `This entry and working_days[${other}] both cover ${date}, and overlap. Give each its own \`day\` or, for a ` +
    'split shift, a `max_finish_time` that is no later than the start of the next.',

  fewerVisitsThan: (count: number, field: string, needed: number) =>
    `The visit count is ${count}, but \`${field}\` calls for ${needed}.`,
  appointmentTwice: (date: string) =>
    `The location has another appointment on ${date}, and gets at most one visit a day.`,
  lastVisitTooLate: (start: string) => `The last visit must be before the period, which starts on ${start}.`,

  ringTooShort: 'A ring needs at least three corners.',
  cornerOffEarth: 'A corner is a longitude from -180 to 180, then a latitude from -90 to 90.',

  employeeNeeded: '`employee_id` may be left out only where there is one employee.',
  visitTwice: (id: unknown, visitIndex: number) =>
    `Visit ${visitIndex} of the location ${quote(id)} is in the earlier plan twice.`,

  unknownName: (name: string) =>
    `The name ${quote(name)} is unknown. An expression may use: ${FORMULA_NAMES}.`,
  unexpectedToken: (token: string, position: number) =>
    `The expression has an unexpected ${quote(token)} at character ${position}.`,
  expressionCutOff: 'The expression ends too early.',
  oneOperandOnly: (name: string) => `\`${name}\` takes exactly one value.`,
  expressionTooDeep: overLimit('nested levels in the expression'),
};
