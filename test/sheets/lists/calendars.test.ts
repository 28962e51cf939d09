// Days of the month, lunch breaks, and words that would change a reading if they were passed over.
import { describe, expect, it } from 'vitest';
import { daysOf } from '../../solver/support/reading.ts';
import { plan } from '../../support/plan.ts';
import { check, listWith, locationsWith, meaningsOf } from './support.ts';

const saidOf = async (columns) =>
  (await check(listWith(columns))).warnings.flatMap(({ path, message }) =>
    /^C\d/.test(path) ? message : [],
  );

describe('a weekday of the month', () => {
  /** Day 0 is Monday 1 March. */
  const openDaysOf = ({ allowed_days, denied_days = [] }) => {
    const week = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
    return [...Array(28).keys()].filter(
      (day) => allowed_days.includes(week[day % 7]) && !denied_days.includes(day),
    );
  };

  it.each([
    ['1st & 3rd Monday', [0, 14]],
    ['1st/3rd Mon', [0, 14]],
    ['First and third Mondays of each month', [0, 14]],
    ['1. und 3. Montag im Monat', [0, 14]],
    ['1er et 3e lundi du mois', [0, 14]],
    ['primer y tercer lunes de cada mes', [0, 14]],
    ['1-й и 3-й понедельник', [0, 14]],
    ['1 и 3 пн', [0, 14]],
    ['2ª e 4ª terça-feira do mês', [8, 22]],
    ['every 1st Monday', [0]],
    ['Monthly (1st Monday)', [0]],
    ['every 2nd Tuesday of the month', [8]],
    ['второй вторник месяца', [8]],
    ['1. Mo und Do', [0, 3]],
    ['last Friday', [25]],
    ['2ª, 4ª e sábado', [0, 2, 5, 7, 9, 12, 14, 16, 19, 21, 23, 26]],
  ])('%s is days %j', async (text, days) => {
    for (const heading of ['Frequency', 'Visit day'])
      expect(openDaysOf((await locationsWith({ [heading]: text }))[0])).toEqual(days);
  });

  it('leaves "every 2nd Tuesday" an interval', async () => {
    const [location] = await locationsWith({ Frequency: 'every 2nd Tuesday' });
    expect([location.extensions.every_days, openDaysOf(location)]).toEqual([14, [1, 8, 15, 22]]);
  });

  it.each(['2 Mondays a month', '1st or 3rd Monday', '1st Mon & 3rd Wed', '1st-3rd Monday'])(
    'is not guessed from %s',
    async (text) =>
      expect(String(await saidOf({ Frequency: [text, 'weekly', 'weekly'] }))).toContain('is not understood'),
  );

  it.each([{}, { Frequency: ['fortnightly', 'monthly', 'monthly'] }])(
    "is planned on the calendar's days, beside %j",
    async (frequency) => {
      const list = listWith({
        id: ['a', 'b', 'c'],
        Day: ['1st & 3rd Monday', 'last Tue', '2nd Wed'],
        ...frequency,
      });
      // From 15 March to 11 April, which holds no second Wednesday.
      const { request, table } = await check(list, { date: '2027-03-15', employees: '1' });
      expect(table.skipped_rows).toHaveLength(1);
      const result = await plan(request, { iterations: 200 });
      expect(['a', 'b', 'c'].map((id) => daysOf(result, id))).toEqual([[0, 21], [15], []]);
      expect(result.dropped_locations).toEqual([]);
    },
  );
});

describe('a column of lunch breaks', () => {
  it.each([
    [{ Hours: 'Mon-Fri 9-18', Lunch: '1-2 pm' }, 'Mo-Fr 09:00-13:00,14:00-18:00'],
    [{ 'Режим работы': 'с 9 до 18', Обед: '13:00-14:00' }, '09:00-13:00,14:00-18:00'],
    [{ von: '8:00', bis: '17:00', Mittagspause: '12-13 Uhr' }, '08:00-12:00,13:00-17:00'],
    [{ 'Pause déjeuner': '12h-14h' }, '00:00-12:00,14:00-24:00'],
    [{ Hours: 'Mo-Fr 09:00-18:00; PH off', Lunch: '13-14' }, 'Mo-Fr 09:00-18:00; PH off; 13:00-14:00 off'],
    [{ Hours: '9-18', Lunch: 'no' }, '09:00-18:00'],
    [{ Hours: '9-18', Lunch: '30 min' }, '09:00-18:00'],
  ])('in %j leaves %s', async (columns, hours) =>
    expect((await locationsWith(columns))[0].extensions.opening_hours).toBe(hours),
  );
});

describe('a doubt', () => {
  it.each([
    [{ Frequency: ['weekly', 'Monthly (x2)'] }, 'The brackets in "Monthly (x2)" are not read'],
    [{ Frequency: 'Weekly (summer only)' }, 'are not read'],
    [{ 'Happy hour': '17:00-19:00' }, 'a word of its heading is not known'],
    [{ Operator: ['Alder Fuels', 'Birch Oil'], Name: ['East', 'West'] }, 'If it means employees'],
  ])('about %j is said', async (columns, words) => expect(String(await saidOf(columns))).toContain(words));

  it.each([
    { Frequency: ['Weekly (Mon)', 'Fortnightly (every 2 weeks)'] },
    { 'Выходные дни': ['сб, вс', 'нет'] },
  ])('is not raised by %j', async (columns) => expect(await saidOf(columns)).toEqual([]));

  it("about a year's visits is asked", async () => {
    const { errors } = await check(listWith({ 'Visits 2026': [12, 6] }));
    expect(errors[0].message).toContain('visits_per_year');
  });
});

describe('a public register', () => {
  it('has risks for classes', async () => {
    const locations = await locationsWith({ Risk: ['Risk 1 (High)', 'Risk 3 (Low)'] });
    expect(locations.map(({ extensions }) => extensions.importance)).toEqual([2, 0.5]);
  });

  it.each(['siret', 'CNPJ'])('has %s for an id, unless there is a code', async (heading) => {
    const numbers = { [heading]: ['00000000100011', '00000000200012'] };
    expect(meaningsOf(await check(listWith(numbers)))[heading]).toBe('id');
    expect(meaningsOf(await check(listWith({ ...numbers, Code: ['A1', 'A2'] }))).Code).toBe('id');
  });
});
