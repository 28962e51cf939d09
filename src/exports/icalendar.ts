// An event for each visit and break. Times are in UTC, so a phone needs no zone definitions to be right.
import { createHash } from 'node:crypto';
import { DateTime, FixedOffsetZone } from 'luxon';
import { type Language, MESSAGES, type Messages } from '../messages/index.ts';
import { escapeText, joinLines } from './content-lines.ts';
import type { Outline } from './outline.ts';
import { type ExportedPlan, kindOf, type Place } from './plan.ts';
import { type RouteRow, routeRows } from './route-table.ts';

export function* writeCalendar(plan: ExportedPlan, language: Language, createdAt: Date): Generator<string> {
  const words = MESSAGES[language].calendar;
  const stamp = formatInstant(createdAt.getTime());
  const name = plan.employeeId === undefined ? words.visits : `${words.visits}: ${plan.employeeId}`;
  yield joinLines([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Roundsman//Plan//EN',
    `X-WR-CALNAME:${escapeText(name)}`,
  ]);
  for (const row of routeRows(plan.routes)) {
    if (kindOf(row.node) === 'base') continue;
    yield joinLines([
      'BEGIN:VEVENT',
      `UID:${uidOf(plan.outline, row)}`,
      `DTSTAMP:${stamp}`,
      ...timeLines(plan.outline, row),
      ...(row.place ? visitLines(row.place) : [`SUMMARY:${words.break}`]),
      `DESCRIPTION:${escapeText(describe(row, words))}`,
      'END:VEVENT',
    ]);
  }
  yield joinLines(['END:VCALENDAR']);
}

/** A visit keeps its id when the period is planned again, so a calendar moves its event instead of adding one. */
function uidOf(outline: Outline, { route, node: { node } }: RouteRow): string {
  const identity =
    node.type === 'location'
      ? [String(node.value.id), node.value.point.lat, node.value.point.lon, node.value.visit_index]
      : [String(route.employee_id), route.date, node.value.break_index];
  const digest = createHash('sha256').update(JSON.stringify([outline.date, ...identity]));
  return `${digest.digest('hex').slice(0, 32)}@roundsman`;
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
  const summary = [place.title || String(place.id), place.visit?.title].filter(Boolean).join(': ');
  const [lat, lon] = [place.point.lat, place.point.lon].map((degrees) => degrees.toFixed(6));
  return [
    `SUMMARY:${escapeText(summary)}`,
    `LOCATION:${escapeText(place.address || `${lat}, ${lon}`)}`,
    `GEO:${lat};${lon}`,
  ];
}

function describe({ route, node, place }: RouteRow, words: Messages['calendar']): string {
  const lines = [`${words.employee}: ${route.employee_id}`];
  if (place) lines.push(`${words.location}: ${place.id}${place.ref ? ` (${place.ref})` : ''}`);
  if (node.transit_duration_s > 0) lines.push(`${words.travel}: ${Math.ceil(node.transit_duration_s / 60)}`);
  if (node.parking_duration_s) lines.push(`${words.parking}: ${Math.ceil(node.parking_duration_s / 60)}`);
  const load = Object.entries(node.load ?? {}).map(([name, amount]) => `${amount} ${name}`);
  if (load.length > 0) lines.push(`${words.load}: ${load.join(', ')}`);
  return lines.join('\n');
}
