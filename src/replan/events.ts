// Follows each visit and break from one plan to the next: the source of `changes`, and of a calendar's ids.
import { createHash } from 'node:crypto';
import { groupBy } from '../../solver/model/index.ts';
import type { Route, RouteNode } from '../../solver/report/index.ts';
import { daysBetween } from '../request/dates.ts';
import type { PlanEvent, Previous } from '../request/schema/previous.ts';
import { keyOf } from './ids.ts';
import type { Change } from './schema.ts';

export type Ledger = Pick<Previous, 'revision' | 'events' | 'cancelled'>;

export interface Trace {
  /** For each visit and break of the routes. */
  events: Map<RouteNode, PlanEvent>;
  /** What an employee once had and has no more. One that has passed to another shares its `uid` with an event. */
  cancelled: PlanEvent[];
  changes: Change[];
}

const FIRST_PLAN: Ledger = { revision: 0, events: [], cancelled: [] };

/** `start` is the first day of the routes' period. */
export function traceEvents(routes: Route[], start: string, ledger = FIRST_PLAN): Trace {
  const events = listEvents(routes, start, ledger.revision);
  const [before, after] = [groupBy(ledger.events, subjectOf), groupBy(events.values(), subjectOf)];
  const cancelled = new Map(ledger.cancelled.map((event) => [holdingOf(event), event]));
  const changes: Change[] = [];
  for (const subject of new Set([...before.keys(), ...after.keys()])) {
    for (const [old, event] of pairUp(before.get(subject) ?? [], after.get(subject) ?? [])) {
      if (old && event) {
        event.uid = old.uid;
        event.sequence = old.sequence + Number(old.digest !== event.digest);
      }
      if (old) cancelled.set(holdingOf(old), cancel(old));
      if (event) cancelled.delete(holdingOf(event));
      const change = describeChange(old, event);
      if (change) changes.push(change);
    }
  }
  const dateOf = ({ from, to }: Change) => (from ?? to)?.date ?? '';
  return {
    events,
    cancelled: [...cancelled.values()],
    changes: changes.sort((a, b) => daysBetween(dateOf(b), dateOf(a))),
  };
}

export const cancel = (event: PlanEvent): PlanEvent => ({ ...event, sequence: event.sequence + 1 });

const holdingOf = ({ uid, employee_id }: PlanEvent) => `${uid} ${employee_id}`;

/** A visit may move to any day, and a break to none. */
const subjectOf = ({ id, employee_id, date, break_index }: PlanEvent) =>
  id === undefined ? `break ${break_index} ${date} ${employee_id}` : `visit ${id}`;

const hash = (parts: unknown[]) => createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** Each as if it were new. */
function listEvents(routes: Route[], start: string, revision: number): Map<RouteNode, PlanEvent> {
  const events = new Map<RouteNode, PlanEvent>();
  // The ids of a first plan are those that version 0.1.0 gave.
  const uidOf = (...identity: unknown[]) =>
    hash([start, ...identity, ...(revision ? [revision] : [])]).slice(0, 32);
  for (const { date, employee_id, route } of routes) {
    for (const call of route) {
      const { node } = call;
      const [startS, endS] = [call.service_start_time_s, call.departure_time_s].map(Math.round);
      const slot = { sequence: 0, employee_id, date, start_s: startS };
      const digestOf = (...shown: unknown[]) =>
        hash([keyOf(employee_id), date, startS, endS, ...shown]).slice(0, 12);
      if (node.type === 'break') {
        const { break_index } = node.value;
        events.set(call, {
          uid: uidOf(keyOf(employee_id), date, break_index),
          ...slot,
          digest: digestOf(),
          break_index,
        });
      } else if (node.value.type !== 'base') {
        const { id, point, visit_index, title, visit, address, ref } = node.value;
        const uid = uidOf(keyOf(id), point.lat, point.lon, visit_index);
        const digest = digestOf(title, visit?.title, address, ref, point.lat, point.lon);
        events.set(call, { uid, ...slot, digest, id, title });
      }
    }
  }
  return events;
}

type Pair = [old: PlanEvent | undefined, event: PlanEvent | undefined];

/** Those on one date are one. Of the rest, the nearest in time go together. */
function pairUp(before: PlanEvent[], after: PlanEvent[]): Pair[] {
  const [olds, events] = [new Set(before), new Set(after)];
  const pairs: Pair[] = [];
  function join(old: PlanEvent, event: PlanEvent | undefined): void {
    if (!event || !olds.has(old) || !events.has(event)) return;
    olds.delete(old);
    events.delete(event);
    pairs.push([old, event]);
  }
  const onDate = new Map(after.map((event) => [event.date, event]));
  for (const old of before) join(old, onDate.get(old.date));
  const options = [...olds].flatMap((old) =>
    [...events].map((event) => ({ old, event, days: Math.abs(daysBetween(old.date, event.date)) })),
  );
  for (const { old, event } of options.sort((a, b) => a.days - b.days)) join(old, event);
  for (const old of olds) pairs.push([old, undefined]);
  for (const event of events) pairs.push([undefined, event]);
  return pairs;
}

function describeChange(old: PlanEvent | undefined, event: PlanEvent | undefined): Change | undefined {
  const id = (event ?? old)?.id;
  if (id === undefined) return undefined;
  const [from, to] = [old, event].map((each) => each && { date: each.date, employee_id: each.employee_id });
  if (!from) return { kind: 'added', id, to };
  if (!to) return { kind: 'dropped', id, from };
  const stays = from.date === to.date && keyOf(from.employee_id) === keyOf(to.employee_id);
  return stays ? undefined : { kind: 'moved', id, from, to };
}
