import ICAL from 'ical.js';
import { afterEach, expect, it, vi } from 'vitest';
import { exported, makePlan, NIGHT_VISIT_AT } from './support.ts';

async function eventsOf(plan?, options?) {
  const calendar = new ICAL.Component(ICAL.parse(String(await exported('ics', plan, options))));
  return calendar.getAllSubcomponents('vevent').map((component) => new ICAL.Event(component));
}

const outline = (event) => [event.summary, event.startDate.toString(), event.duration.toSeconds()];

afterEach(() => vi.unstubAllEnvs());

it.each(['UTC', 'America/New_York'])(
  'keeps local times across a clock change, on a server in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    expect((await eventsOf()).map(outline)).toEqual([
      ['Shop', '2027-03-27T10:30:00Z', 1800],
      ['Break', '2027-03-27T11:00:00Z', 1800],
      ['b', '2027-03-27T13:00:00Z', 1800],
      ['night', '2027-03-28T02:00:00Z', 1800],
      ['Shop', '2027-03-28T08:00:00Z', 1800],
    ]);
  },
);

it.each([
  [5.5, 28, '2027-03-27T22:30:00Z'],
  [-3, 28, '2027-03-28T07:00:00Z'],
  ['Europe/Berlin', 25.75, '2027-03-28T00:45:00Z'],
  ['Europe/Berlin', 26.75, '2027-03-28T01:45:00Z'],
])('in the zone %s, starts a visit of hour %s at %s', async (time_zone, hour, start) => {
  const events = await eventsOf(makePlan({ time_zone, schedule: NIGHT_VISIT_AT(hour) }));
  expect(events.map(outline)).toEqual([['night', start, 1800]]);
});

it('takes the first of a time that comes twice when the clocks go back', async () => {
  const events = await eventsOf(makePlan({ date: '2027-10-30', schedule: NIGHT_VISIT_AT(26.5) }));
  expect(events.map(outline)).toEqual([['night', '2027-10-31T00:30:00Z', 1800]]);
});

it("keeps users' text whole, in lines of at most 75 octets", async () => {
  const title = `${'Аптека 😀, '.repeat(20)}a;b\\c\nEND:VEVENT`;
  const plan = makePlan({ title });
  const [event] = await eventsOf(plan);
  expect([event.summary, event.location]).toEqual([title, title]);
  const lines = String(await exported('ics', plan)).split('\r\n');
  expect(lines.filter((line) => Buffer.byteLength(line) > 75 || /[\r\n\ufffd]/.test(line))).toEqual([]);
});

it('gives each event an id of its own, which a visit keeps when it moves', async () => {
  const events = await eventsOf();
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(5);
  const [moved] = await eventsOf(makePlan({ schedule: NIGHT_VISIT_AT(23) }));
  expect(moved.uid).toBe(events.find(({ summary }) => summary === 'night').uid);
});

it('narrows to one employee, in their language', async () => {
  const events = await eventsOf(makePlan(), { employeeId: '1', language: 'ru' });
  expect(events.map(({ summary }) => summary)).toEqual(['Shop', 'Перерыв', 'b', 'Shop']);
});

it("begins a visit's description with its phone and comments", async () => {
  const details = { phone: '020 7946 0000', comments: 'Ring twice;\nthen wait', description: 'Back door' };
  const [visit, lunch] = await eventsOf(makePlan({ details }));
  expect(visit.description).toMatch(
    /^Phone: 020 7946 0000\nRing twice;\nthen wait\nBack door\nEmployee: 1\n/,
  );
  expect(lunch.description).toBe('Employee: 1');
});
