// The forms that one cell may take.
import { describe, expect, it } from 'vitest';
import { classReader, readLength } from '../../../src/sheets/everyday/amounts.ts';
import { notationOf } from '../../../src/sheets/everyday/cells.ts';
import { readDegrees, readPoint } from '../../../src/sheets/everyday/coordinates.ts';
import { readFrequency } from '../../../src/sheets/everyday/frequency.ts';
import { formatWeek, readDays, readWeek } from '../../../src/sheets/everyday/hours.ts';

/** Each meaning with its forms, which have bars between them. */
const cases = (...meanings) =>
  meanings.flatMap(([meaning, forms]) => forms.split(/\s*\|\s*/).map((form) => [form, meaning]));

describe('a frequency', () => {
  it.each(
    cases(
      [
        1,
        'daily | Every weekday | ежедневно | täglich | diario | quotidien | tous les jours | diária | todos los días',
      ],
      [
        3.5,
        `2x per week | twice a week | Twice-weekly | 2/week | 2 x wk | 2 days a week | F8 | 2 раза в неделю | 2/7 |
        zweimal pro Woche | 2x wöchentlich | dos veces por semana | 2 fois par semaine | 2x na semana | 2 semanales | 2 р/нед | TWICE_WEEKLY`,
      ],
      [
        7,
        `weekly | WEEKLY | once a week | 1x/week | every week | Every 7 days | 7 days | F4 | 4x per month | Weekly (Mon) |
        еженедельно | раз в неделю | 1 раз в нед. | wöchentlich | einmal pro Woche | semanal | 1 vez a la semana | hebdomadaire | toutes les semaines`,
      ],
      [
        14,
        `fortnightly | every 2 weeks | bi-weekly | Biweekly | every other week | 2 weekly | EOW | Q2W | F2 | twice a month | 2 wks |
        once in 2 weeks | once every two weeks | раз в 2 недели | раз в две недели | через неделю | 2 раза в месяц | 14-tägig | 14-täglich | alle 2 Wochen |
        zweiwöchentlich | quincenal | cada 2 semanas | toutes les 2 semaines | bimensuel | quinzenal | semi-monthly`,
      ],
      [
        28,
        'monthly | once a month | 4-weekly | F1 | ежемесячно | monatlich | mensual | mensuelle | mensal | 1 fois/mois',
      ],
      [61, 'every 2 months | bimestral | alle zwei Monate'],
      [
        91,
        'quarterly | every 3 months | 4 times a year | 4 fois par an | раз в квартал | vierteljährlich | trimestral',
      ],
      [
        182,
        'twice a year | half-yearly | semi-annual | 6 monthly | semestral | halbjährlich | раз в полгода',
      ],
      [364, 'annually | yearly | jährlich | anual | 1 fois par an'],
    ),
  )('%s is every %d days', (text, everyDays) => expect(readFrequency(text)).toEqual({ everyDays }));

  it.each(cases([1, 'once | one-off | разово'], [0, 'never | F0 | on demand | nach Bedarf | по заявке']))(
    '%s is %d in all',
    (text, visitCount) => expect(readFrequency(text)).toEqual({ visitCount }),
  );

  it.each(['4', 'now and then', 'twice a day', 'not weekly', 'every 0 days', 'bimonthly', 'A', 'D', 'M'])(
    '%s is not understood',
    (text) => expect(readFrequency(text)).toBeUndefined(),
  );
});

describe('a length', () => {
  it.each(
    cases(
      [
        30,
        "30 | 30 mins | 30min | 30 Min. | 0:30 | 00:30:00 | 30:00 | 0.5 h | .5 hr | 30 мин | 30 minutos | PT30M | 30' | 1800 s",
      ],
      [90, '1h30 | 1 h 30 min | 1,5 Std. | 1.5 hours | 1:30 | 1 ч 30 мин | 1 hour 30 minutes'],
    ),
  )('%s is %d minutes', (text, minutes) => expect(readLength(text, 'minute')).toBe(minutes * 60));

  it.each(['30-45', 'long', '30 km', '-5', '$30'])('%s is not understood', (text) =>
    expect(readLength(text, 'minute')).toBeUndefined(),
  );
});

describe('opening hours', () => {
  const hoursOf = (text) => {
    const week = readWeek(text, notationOf([text]));
    return week && formatWeek(week);
  };

  it.each(
    cases(
      [
        '09:00-17:00',
        `9-17 | 9-5 | 9:00-5:00 | 9h-17h | 9am-5pm | 9 a.m. to 5 p.m. | 9:00 AM – 5:00 PM | 9a-5p | 0900-1700 | 540-1020 |
        9.00-17.00 | 09:00:00-17:00:00 | de 9h à 17h | с 9 до 17 | с 9:00 до 17:00 | 9 bis 17 Uhr | von 9 Uhr bis 17 Uhr | de 9:00 a 17:00 hrs | 9 a 17 |
        das 9h às 17h | 09h00 - 17h00 | Daily 9-17 | Mo-Su 09:00-17:00 | LUNES A DOMINGO / 09:00 a 17:00 | 32400-61200 | 9 hrs - 17 hrs | 9hs a 17hs`,
      ],
      ['14:00-17:00', '2:00-5:00 PM | 2-5pm | 1400-1700 | 14.00-17.00 | 2:00-5:00'],
      ['11:00-14:00', '11-2pm | 11am-2pm | 11-2'],
      ['06:00-08:00', '6-8 | 06:00-08:00 | 6-8am'],
      ['08:30-12:00', '8:30-noon | 8.30 - 12 noon | 8h30-12h | 830-1200'],
      ['10:00-24:00', '10:00-00:00 | 10am-midnight | 10am - 12am | 10:00-24:00'],
      ['18:00-02:00', '18:00-02:00 | 6pm-2am | 18-2'],
      ['00:00-24:00', '24/7 | 24h | Open 24 hours | 24h/24 | круглосуточно | 24 horas | 00:00-00:00'],
      [
        '09:00-13:00,14:00-18:00',
        `09:00-13:00, 14:00-18:00 | 9-13 / 14-18 | 9-1, 2-6 | 9-13 y 14-18 | 9h-13h et 14h-18h | 9-13,14-18 |
        9:00-18:00, обед 13:00-14:00 | 9-18 (closed 13-14) | 09:00-13:00 14:00-18:00`,
      ],
      [
        'Mo-Fr 09:00-18:00',
        `Mo-Fr 09:00-18:00 | Mon-Fri 9am-6pm | M-F 9-6 | weekdays 9-18 | 9-18 Mon-Fri | Monday to Friday: 9:00 - 18:00 |
        пн-пт 9-18 | пн-пт: с 9 до 18, сб, вс - выходной | L-V 9-18 | lunes a viernes de 9 a 18 | du lundi au vendredi de 9h à 18h | seg a sex 9h às 18h |
        2ª a 6ª 9h-18h | segunda-feira a sexta-feira, das 9 às 18 | Mo.-Fr. 9-18 Uhr | Mo-Fr 09:00-18:00; Sa,Su off | Mo-Fr09:00-18:00`,
      ],
      [
        'Mo-Fr 09:00-18:00; Sa 09:00-13:00',
        `Mo-Fr 09:00-18:00; Sa 09:00-13:00 | Mon-Fri 9-6, Sat 9-1, Sun closed | Mon-Fri 9-6, Sat 9-1, closed Sun |
        9-18 Mon-Fri, 9-13 Sat | Mo-Sa 9-18; Sa 9-13 | L-V 9:00-18:00 S 9:00-13:00`,
      ],
      ['Mo-Fr 09:00-12:00,14:00-18:00', 'Mo-Fr 09:00-12:00, Mo-Fr 14:00-18:00'],
      ['Mo-Sa 09:00-18:00', '9-18, closed Sunday | 9-18, So geschlossen | 9h-18h sauf dimanche'],
    ),
  )('%s are %s', (text, hours) => expect(hoursOf(text)).toBe(hours));

  it.each([
    'by appointment',
    '9:00',
    'not before 9-10',
    '2027-03-01',
    '25-30',
    '030-1234567',
    'Mon-Fri',
    'Jun-Aug 9-17',
  ])('%s are not understood', (text) => expect(hoursOf(text)).toBeUndefined());
});

describe('weekdays', () => {
  it.each(
    cases(
      [
        '0,2',
        'Mon/Wed | Monday, Wednesday | mon wed | Mon & Wed | Mondays and Wednesdays | M/W | MW | Mo+Mi | пн, ср | lunes y miércoles | L,X | lun/mer | 2ª e 4ª | seg;qua',
      ],
      ['1,3', 'TTh | Tues, Thurs | Di/Do | вторник и четверг | mar, jue | terça e quinta-feira'],
      [
        '0,1,2,3,4',
        'Mon-Fri | M-F | weekdays | Monday through Friday | будни | с понедельника по пятницу | L-V | de lunes a viernes | Mo bis Fr',
      ],
      ['0,1,2,3,4,5', 'daily except Sunday | кроме вс'],
      ['0,1,2,3,4,5,6', 'Lu-Do | daily'],
    ),
  )('%s are the days %s', (text, days) => expect(String(readDays(text, notationOf([text])))).toBe(days));

  it.each(['first Monday', 'March', 'Main Street'])('%s are not understood', (text) =>
    expect(readDays(text, notationOf([text]))).toBeUndefined(),
  );
});

describe('coordinates', () => {
  it.each(
    cases(
      [
        52.52,
        `52.52 | 52,52 | 52.520 | 52.52° | 52.52 N | N52.52 | 52°31'12"N | 52° 31′ 12″ | 52°31.2' | N 52° 31,200' | 52 31 12 N | 52°31'12" с.ш.`,
      ],
      [-3.7, `-3.7 | −3,7 | 3.7W | 3°42'W | -3°42'00" | '-3.7 | 3°42'00"O`],
    ),
  )('%s is %d degrees', (text, degrees) => expect(readDegrees(text)).toBe(degrees));

  it.each(
    cases([
      { lat: 52.52, lon: -13.4 },
      `(52.52, -13.4) | [52.52,-13.4] | 52,52; -13,4 | 52,52, -13,4 | 52,52 -13,4 | POINT (-13.4 52.52) | 52°31'12"N 13°24'00"W | N 52° 31.2' W 13° 24' |
      52.52° N, 13.4° W | {"lat": 52.52, "lng": -13.4} | {"type":"Point","coordinates":[-13.4,52.52]} | https://maps.example/maps?q=52.52,-13.4`,
    ]),
  )('%s is a point', (text, point) => expect(readPoint(text)).toEqual(point));

  it.each(['52,52', 'Berlin, Mitte', '12 Main Street'])('%s is no point', (text) =>
    expect(readPoint(text)).toBeUndefined(),
  );
});

it.each([
  'High,Normal,Low',
  'A,B,C',
  'А,В,С',
  'А,Б,В',
  '1,2,3',
  'Tier 1,Tier 2,Tier 3',
  'P1,P2,P3',
  'Gold,Silver,Bronze',
  'alta,media,baja',
  'H,M,L',
  'A - key,B - usual,C - small',
])('the classes %s fall in importance', (text) =>
  expect(text.split(',').map(classReader(text.split(',')))).toEqual([2, 1, 0.5]),
);
