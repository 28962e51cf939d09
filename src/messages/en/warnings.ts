// What is accepted, but may not be what the sender meant.
import { quote } from '../phrases.ts';

export const warnings = {
  hiring:
    'No employees are given, so as many as is cheapest are hired, with default rates and hours of 09:00 to 18:00.',
  defaultShift:
    "No `working_days` are given, so the employee works from 09:00 to 18:00 on the calendar's working days.",
  endlessShift:
    'The working day has no end, so it may run through the night. Set `max_finish_time` or `max_duration_s`.',
  noDayInPeriod: 'None of these days is in the planning period.',
  dottedTime: (written: string, meant: string) =>
    `In ${quote(written)} a number before a dot counts days, not hours. Did you mean ${meant}?`,
  contradicts: (other: string) => `This is more than \`${other}\`, so one of the two is always broken.`,

  defaultCountOverruled: (field: string, count: number) =>
    `\`${field}\` calls for ${count} visits, so that many are planned. A \`visit_count\` of 1 is taken for the default.`,
  mandatoryDayOff: (date: string) =>
    `${date} is among the \`non_working_days\`, so it is ignored as a mandatory day.`,
  mandatoryDayClosed: (date: string) =>
    `${date} is mandatory, but nobody works then or the day is not allowed, so its visit will be dropped.`,
  appointmentClosed: (date: string) =>
    `The location's own days or opening hours rule out ${date}, so this appointment will be dropped.`,
  appointeeBarred: (date: string) =>
    `The location's \`extensions.employees\`, tags or zones rule out this employee, so the appointment on ${date} will be dropped.`,
  appointmentUnstaffed: (date: string) =>
    `Nobody who could keep this appointment works on ${date}, so it will be dropped.`,
  appointmentOutsideShifts:
    'The time lies outside the shift of everyone who could keep this appointment. Times count from the day on which the shift starts: 1.02:00 is 02:00 of the night after it.',
  tooFewDays: (visits: number, fitting: number) =>
    `At one visit a day, the allowed working days hold only ${fitting} of the ${visits} visits. The rest will be dropped.`,
  gapsDoNotFit: (visits: number, gap: number, days: number) =>
    `\`visit_count\` ${visits} and \`min_days_between_visits\` ${gap} conflict: the allowed working days of this ${days}-day period cannot hold visits that far apart. A gap will be shorter, or a visit dropped.`,
  mayBunch: (count: number, firstId: unknown) =>
    `Locations with several visits and no gap (${count}, such as ${quote(firstId)}) may have their visits bunch up on neighbouring days. Set \`min_days_between_visits\`, or \`extensions.even_spread\`.`,
  intervalOutsideGaps: (days: number) =>
    `The interval lies outside the location's own gaps, so it is taken as ${days} days.`,
  leftForLater: (count: number, firstId: unknown) =>
    `Some locations with no \`last_visit_date\` and an interval longer than the period (${count}, such as ${quote(firstId)}) are left for later periods, so that those are as full as this one.`,
  gapWithoutCount: (gap: number, visits: number, days: number) =>
    `A longest gap adds no visits, so this location gets only ${visits} in ${days} days. For a visit every ${gap} days, set \`extensions.every_days\` on it.`,
  priorityIsOrder:
    '`priority` orders the period: all visits of a smaller value come before any of a larger one, so repeat visits bunch up or are dropped. To say who matters more, set `extensions.importance` on the locations instead.',
  feeSteersNothing: (preferred: number, visits: number) =>
    `The period has ${preferred} preferred days and the visit count is ${visits}, so this fee is due whatever the plan, and steers nothing. Set \`per_day\` instead.`,
  windowBeforeShifts: (meant: string) =>
    `The window closes before any shift starts. Times count from the day on which the shift starts: for the night after it, write ${meant}.`,

  baseDisagrees: (kilometres: number) =>
    `This base and the customers disagree: they are ${kilometres} km apart, and would be close with latitude and longitude swapped. Either the base has them swapped, or all the customers do.`,
  pointAtZero: 'The point is at 0, 0, far from the others. Is its position missing?',
  pointSwapped: (kilometres: number) =>
    `The point is ${kilometres} km from the others. Are latitude and longitude swapped?`,
  pointFarOff: (kilometres: number) =>
    `The point is ${kilometres} km from the others. Check its coordinates.`,
  zoneWithoutOutline: 'The zone has no coordinates, so it holds no location.',
  zoneSwapped:
    'The zone holds no location, but would with its coordinates swapped. A corner is longitude, then latitude.',
  notAPattern: (pattern: string) =>
    `${quote(pattern)} is not a valid pattern and equals no location's tag, so it matches nothing.`,

  locationGone: (id: unknown) =>
    `The location ${quote(id)} is no longer in the task, so this entry is skipped.`,
  employeeGone: (id: unknown) =>
    `The employee ${quote(id)} is no longer in the task, so this route is skipped and its visits are planned afresh.`,
  pinnedTimeIgnored:
    "`fixed_day` keeps the visit's day, but not its time. To keep a time, list it in the location's `extensions.appointments`.",
  daysClosedBetween: (count: number) =>
    `Empty days between two fixed routes stay empty, which closes ${count} of this employee's working days. To fix single visits and plan around them, use the locations' \`extensions.appointments\`.`,
  visitGone: (id: unknown, count: number) =>
    `The visit count of the location ${quote(id)} is ${count}, which leaves no room for this entry, so it is skipped.`,
  baseOutOfPlace: (id: unknown) =>
    `The base ${quote(id)} is skipped: a run has only its employee's \`start_at\`, first, and \`finish_at\`, last.`,
  breakGone: 'The employee has no such break in `extensions.breaks`, so this node is skipped.',
  routeOutsidePeriod: 'The day is outside the planning period, so this route is skipped.',
  routeDateDiffers: (day: number, date: string) =>
    `The route is placed by its \`day\`, and day ${day} of this period is ${date}.`,
};
