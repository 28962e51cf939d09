// An event for each visit and break. Times are in UTC, so a phone needs no zone definitions to be right.
import { DateTime, FixedOffsetZone } from 'luxon';
import { DAY_S } from '../../solver/model/index.ts';
import { type Language, MESSAGES, type Messages } from '../messages/index.ts';
import { type Trace, traceEvents } from '../replan/events.ts';
import type { PlanEvent } from '../request/schema/previous.ts';
import { interruptionsOf, spanOf } from './clock.ts';
import { escapeText, joinLines } from './content-lines.ts';
import { type Brief, briefsOf, type Outline } from './outline.ts';
import { type ExportedPlan, kindOf, loadText, nameOf, type Place } from './plan.ts';
import { nightBefore, precedesNight, type RouteRow, routeRows } from './route-table.ts';

export function* writeCalendar(plan: ExportedPlan, language: Language, createdAt: Date): Generator<string> {
  const { calendar: words, routeSheet } = MESSAGES[language];
  const stamp = formatInstant(createdAt.getTime());
  const name = plan.employeeId === undefined ? words.visits : `${words.visits}: ${plan.employeeId}`;
  yield joinLines([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Roundsman//Plan//EN',
    `X-WR-CALNAME:${escapeText(name)}`,
  ]);
  const { date, ledger, timeZone } = plan.outline;
  const trace = traceEvents(ledger ? plan.allRoutes : plan.routes, date, ledger);
  const briefs = briefsOf(plan.outline);
  for (const row of routeRows(plan.routes)) {
    const event = trace.events.get(row.node);
    if (!event) continue;
    const brief = row.place && briefs.get(String(row.place.id));
    const rest = kindOf(row.node) === 'pause' ? routeSheet.pause : words.break;
    yield joinLines([
      'BEGIN:VEVENT',
      ...identityLines(event, stamp),
      ...timeLines(plan.outline, row),
      ...(row.place ? visitLines(row.place) : [`SUMMARY:${rest}`]),
      `DESCRIPTION:${escapeText([...briefLines(brief, words), describe(row, words)].join('\n'))}`,
      'END:VEVENT',
    ]);
  }
  for (const event of listCancelled(trace, plan.employeeId)) {
    yield joinLines([
      'BEGIN:VEVENT',
      ...identityLines(event, stamp),
      'STATUS:CANCELLED',
      `DTSTART:${formatInstant(instantOf(event.date, event.start_s, timeZone))}`,
      `SUMMARY:${escapeText(event.title || String(event.id ?? words.break))}`,
      'END:VEVENT',
    ]);
  }
  yield joinLines(['END:VCALENDAR']);
}

/** A visit keeps its id along a chain of replans, so a calendar moves its event instead of adding one. */
const identityLines = ({ uid, sequence }: PlanEvent, stamp: string): string[] => [
  `UID:${escapeText(uid)}@roundsman`,
  `SEQUENCE:${sequence}`,
  `DTSTAMP:${stamp}`,
];

/** A visit that has passed to another employee is cancelled only in the calendar of the one who had it. */
function listCancelled({ events, cancelled }: Trace, employeeId: string | undefined): Iterable<PlanEvent> {
  if (employeeId !== undefined) return cancelled.filter((event) => String(event.employee_id) === employeeId);
  const latest = new Map(
    cancelled.toSorted((a, b) => a.sequence - b.sequence).map((event) => [event.uid, event]),
  );
  for (const { uid } of events.values()) latest.delete(uid);
  return latest.values();
}

function timeLines({ timeZone }: Outline, { route, node }: RouteRow): string[] {
  const start = instantOf(route.date, node.service_start_time_s, timeZone);
  // Service takes as long as it takes, even if the clocks change meanwhile.
  const duration = (Math.round(node.departure_time_s) - Math.round(node.service_start_time_s)) * 1000;
  const end = duration > 0 ? [`DTEND:${formatInstant(start + duration)}`] : [];
  return [`DTSTART:${formatInstant(start)}`, ...end];
}

/** A plan's times are what the wall clock shows, not the time that has passed since midnight. */
function instantOf(date: string, seconds: number, timeZone: Outline['timeZone']): number {
  const zone = typeof timeZone === 'number' ? FixedOffsetZone.instance(Math.round(timeZone * 60)) : timeZone;
  const wallClock = DateTime.fromMillis(Date.parse(date) + Math.round(seconds) * 1000, { zone: 'utc' });
  // In the hour that repeats, luxon's own choice would depend on the season of the export.
  const instants = DateTime.fromObject(wallClock.toObject(), { zone }).getPossibleOffsets();
  return Math.min(...instants.map((instant) => instant.toMillis()));
}

const formatInstant = (milliseconds: number): string =>
  new Date(milliseconds).toISOString().replace(/[-:]|\.\d+/g, '');

function visitLines(place: Place): string[] {
  const [lat, lon] = [place.point.lat, place.point.lon].map((degrees) => degrees.toFixed(6));
  return [
    `SUMMARY:${escapeText(nameOf(place))}`,
    `LOCATION:${escapeText(place.address || `${lat}, ${lon}`)}`,
    `GEO:${lat};${lon}`,
  ];
}

/** They come first, as a phone shows only the start of a description. */
const briefLines = (brief: Brief | undefined, words: Messages['calendar']): string[] =>
  [brief?.phone && `${words.phone}: ${brief.phone}`, brief?.comments].flatMap((line) => line || []);

function describe(row: RouteRow, words: Messages['calendar']): string {
  const { route, node, place } = row;
  const origin = nightBefore(row);
  const lines = [`${words.employee}: ${route.employee_id}`];
  if (place) lines.push(`${words.location}: ${place.id}${place.ref ? ` (${place.ref})` : ''}`);
  if (origin) lines.push(`${words.startsFrom}: ${origin.title || origin.id}`);
  const { open_time_s: open = 0, close_time_s: close = DAY_S } = node.open_span ?? {};
  if (close - open < DAY_S) lines.push(`${words.open}: ${spanOf(open, close)}`);
  if (node.breaks) lines.push(`${words.break}: ${interruptionsOf(node)}`);
  if (node.transit_duration_s > 0) lines.push(`${words.travel}: ${Math.ceil(node.transit_duration_s / 60)}`);
  if (node.parking_duration_s) lines.push(`${words.parking}: ${Math.ceil(node.parking_duration_s / 60)}`);
  const load = loadText(node);
  if (load) lines.push(`${words.load}: ${load}`);
  if (precedesNight(row)) lines.push(words.nightAway);
  return lines.join('\n');
}
