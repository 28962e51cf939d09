import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { exportPlan, outlineOf } from '../../src/exports/index.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { given, on, rep, replanned, shop, task, WEEKLY } from './support.ts';

async function eventsOf({ request, result }, employeeId?) {
  const outline = outlineOf(acceptRequest(request, 'en'));
  const { bytes } = await exportPlan('ics', outline, result, { employeeId });
  return new ICAL.Component(ICAL.parse(String(bytes))).getAllSubcomponents('vevent').map((event) => ({
    uid: event.getFirstPropertyValue('uid'),
    sequence: event.getFirstPropertyValue('sequence'),
    date: event.getFirstPropertyValue('dtstart').toString().slice(0, 10),
    isCancelled: event.getFirstPropertyValue('status') === 'CANCELLED',
  }));
}

/** The dates that a calendar shows after importing these plans in turn. It takes an event only if it is newer. */
async function afterImporting(plans, employeeId?) {
  const calendar = new Map();
  for (const planned of plans) {
    for (const event of await eventsOf(planned, employeeId)) {
      if (event.sequence > (calendar.get(event.uid)?.sequence ?? -1)) calendar.set(event.uid, event);
    }
  }
  return [...calendar.values()].flatMap(({ date, isCancelled }) => (isCancelled ? [] : [date])).sort();
}

const first = () =>
  given(task([shop('deli', 9, WEEKLY), shop('kiosk', 3)], [rep('anna'), rep('boris')]), [
    ...[0, 7, 14, 21].map((day) => [day, 'anna', 'deli']),
    [16, 'anna', 'kiosk'],
  ]);
const handOver = (employee_id) => ({ moves: [{ id: 'kiosk', date: on(16), to: { employee_id } }] });

test('a visit keeps its id, and only one that changed has a higher sequence', async () => {
  const march = await first();
  const moved = await replanned(march, { moves: [{ id: 'kiosk', date: on(16), to: { date: on(17) } }] });
  const expected = (await eventsOf(march)).map((event) =>
    event.date === on(16) ? { ...event, date: on(17), sequence: 1 } : event,
  );
  expect(await eventsOf(moved)).toEqual(expected);
});

test('a period that starts later doubles no visit, and cancels none that was made', async () => {
  const march = await first();
  const handed = await replanned(march, handOver('boris'));
  const later = await replanned(handed, { period: { date: on(21) } });
  expect(await afterImporting([march, later])).toEqual([0, 7, 14, 16, 21, 28, 35, 42, 44].map(on));
});

test('a visit that passes to another is cancelled for the first, until it comes back', async () => {
  const march = await first();
  const handed = await replanned(march, handOver('boris'));
  const back = await replanned(handed, handOver('anna'));
  expect(await afterImporting([march, handed], 'anna')).toEqual([0, 7, 14, 21].map(on));
  expect(await afterImporting([march, handed], 'boris')).toEqual([on(16)]);
  expect(await afterImporting([march, handed])).toEqual([0, 7, 14, 16, 21].map(on));
  expect(await afterImporting([march, handed, back], 'anna')).toEqual([0, 7, 14, 16, 21].map(on));
  expect(await afterImporting([march, handed, back], 'boris')).toEqual([]);
});

test('what is gone stays cancelled for a calendar that skips a replan', async () => {
  const march = await first();
  const left = await replanned(march, { remove: { locations: ['kiosk'], employees: ['anna'] } });
  const later = await replanned(left, {});
  expect(await afterImporting([march, later], 'anna')).toEqual([]);
  expect(await afterImporting([march, later])).toHaveLength(4);
});

test('a visit that was missed in the period before is cancelled', async () => {
  const march = await first();
  const april = await replanned(march, { period: {}, missed: [{ id: 'kiosk', date: on(16) }] });
  expect(await afterImporting([march, april])).not.toContain(on(16));
});
