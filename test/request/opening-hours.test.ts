// The period starts on Monday 2027-03-01.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseOpeningHours } from '../../src/request/opening-hours/parse.ts';
import { accept, faultsOf, SHIFT, SHOP } from './support.ts';

const PATH = `${SHOP}.extensions.opening_hours`;

/** Each day's spans in hours, as `9-12.5 14-18`. */
function hoursOf(text, changes = {}) {
  const { hours } = accept({ [PATH]: text, ...changes }).scenario.locations[1];
  return hours?.map((spans) => spans.map(({ open, close }) => `${open / 3600}-${close / 3600}`).join(' '));
}

const openDays = (text, changes) => hoursOf(text, changes).flatMap((spans, day) => (spans ? day : []));
const warningsOf = (text, changes = {}) =>
  accept({ [PATH]: text, ...changes }).warnings.filter(({ path }) => path === PATH);

test.each([
  ['Mo-We 09:00-12:30,14:00-18:00; Sa 09:00-13:00', '9-12.5 14-18|9-12.5 14-18|9-12.5 14-18|||9-13|'],
  ['Mo-Fr 09:00-18:00; We 10:00-12:00; Mar 04 off', '9-18|9-18|10-12||9-18||'],
  ['Mo-Tu 09:00-12:00, Tu,Th 15:00-18:00', '9-12|9-12 15-18||15-18|||'],
  ['Mo,Tu 08:00-18:00; Tu 12:00-14:00 off', '8-18|8-12 14-18|||||'],
  ['Sa-Mo 10:00-11:00', '10-11|||||10-11|10-11'],
  ['09:00-12:00,11:00-15:00,15:00-16:00; Tu-Su closed', '9-16||||||'],
  ['Tu 22:00-02:00', '|22-26|0-2||||'],
  ['Tu 22:00-26:00', '|22-26|0-2||||'],
  ['Su 20:00-03:00', '0-3||||||20-27'],
  ['Mo,Tu 22:00-02:00; We off', '22-26|0-2 22-24|||||'],
  ['Mo 22:00-02:00; Tu 10:00-12:00', '22-26|0-2 10-12|||||'],
  ['24/7; Tu-Su off', '0-24||||||'],
  ['Th', '|||0-24|||'],
  ['Mar 02: 10:00-12:00; Mar 03 10:00-11:00; Mar 04: Th 9:00-9:30', '|10-12|10-11|9-9.5|||'],
  ['Mar 10:00-12:00; Mar 02-07 off', '10-12||||||'],
  [' monday – TUE: 9:00 - 17:00 open "ring twice"; ', '9-17|9-17|||||'],
])('%s', (text, expected) => {
  expect(hoursOf(text).join('|')).toBe(expected);
});

test.each([
  ['Mo[1]', [0, 35]],
  ['We[-1]', [30, 58]],
  ['Sa[2-3,-1]', [12, 19, 26, 40, 47, 54]],
  ['week 09-12/2 Fr', [4, 18]],
  ['Apr Su', [34, 41, 48, 55]],
  ['Dec 20-Mar 02', [0, 1]],
  ['Mar 31-Apr 01,Apr 29', [30, 31, 59]],
  ['2026 Mar 20,2027 Mar 10-12', [9, 10, 11]],
  ['2026 Dec 01-Mar 03', [0, 1, 2]],
  ['Mar 02,04-05, 31-Apr 01,03', [1, 3, 4, 30, 31, 33]],
  ['2026 Mar 20,21,2027 Mar 10,12', [9, 11]],
])('%s picks its days', (text, days) => {
  expect(openDays(`${text} 10:00-11:00`, { 'options.planning_days': 60 })).toEqual(days);
});

test('the week at the turn of a year is that of its Thursday', () => {
  expect(openDays('week 53 10:00-11:00', { 'options.date': '2026-12-31' })).toEqual([0, 1, 2, 3]);
});

test('hours that never close bound nothing', () => {
  expect(hoursOf('24/7')).toBeUndefined();
  expect(hoursOf('Mo-Su 00:00-24:00')).toBeUndefined();
});

test("a night shift sees the next morning's spans, and a day shift does not", () => {
  const night = { [SHIFT]: { start_time: '22:00', max_finish_time: '1.06:00' } };
  expect(hoursOf('Tu 04:00-05:00,09:00-10:00', night)[0]).toBe('28-29');
  expect(hoursOf('Tu 04:00-05:00,09:00-10:00')[0]).toBe('');
});

test.each([
  ['Mo-Fr 9-17', '"9-17" (character 7)'],
  ['Mo-Fr 09:00', 'end too soon'],
  ['Mo 10:00+', '"+"'],
  ['Mo 25:00-26:00', '"25:00'],
  ['Mo 09:60-11:00', '"60'],
  ['sunrise-sunset', '"sunrise'],
  ['Mo-Fr 09:00-17:00; SH off', '"SH off"'],
  ['Mo 09:00-12:00 || "by appointment"', '"||'],
  ['Mo 09:00-12:00 "if sunny"', '""if sunny'],
  ['Mo 09:00-12:00 Tu 10:00-11:00', '"Tu'],
  ['Feb 30 off', '"30'],
  ['Mar 20-10 off', '"10 off'],
  ['Mo[6]', '"6]'],
  [';', '";"'],
])('%s is refused, with the place', (text, part) => {
  expect(faultsOf({ [PATH]: text })).toEqual([{ path: PATH, message: expect.stringContaining(part) }]);
});

test('holidays are the non-working days, with a warning where there are none', () => {
  const text = 'Mo-We 09:00-18:00; PH off';
  const holiday = { 'options.non_working_days': [1] };
  expect(openDays(text, holiday)).toEqual([0, 2]);
  expect(warningsOf(text, holiday)).toEqual([]);
  expect(warningsOf(text)[0].message).toContain('non_working_days');
});

test('hours that only close get a warning', () => {
  expect(warningsOf('Dec 24 off')[0].message).toContain('24/7');
});

test.each([
  ['Mo-Fr 09:00-12:00; Mo-Fr 14:00-18:00', 1],
  ['Mo-Fr 09:00-12:00; 14:00-18:00', 1],
  ['Mo-Fr 09:00-12:00, Mo-Fr 14:00-18:00', 0],
  ['09:00-18:00; We 09:00-12:00; 12:30-13:00 off', 0],
])('%s gets %i warnings that hours are replaced', (text, count) => {
  expect(warningsOf(text).filter(({ message }) => message.includes('replaces'))).toHaveLength(count);
});

test('any text gives rules or a fault', () => {
  const pieces = 'Mo Su PH Dec week 2027 24 09 00 7 : - , ; / [ ] " off open 10:00 é'.split(' ');
  const texts = fc.array(fc.constantFrom(' ', ...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, (text) => {
      const { rules, fault } = parseOpeningHours(text);
      expect(rules?.length ?? fault('ru').length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
