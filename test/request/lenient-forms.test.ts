import { expect, test } from 'vitest';
import { languageOf } from '../../src/messages/language.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { accept, REP, RING, SHIFT, SHOP, week, withMatrices, withZone } from './support.ts';

const FORMS = [
  [`${SHOP}.time_window`, undefined, [null, '', '  ']],
  [`${SHOP}.penalty`, undefined, [null, '', { drop: null, visit_count: { fixed: '' } }]],
  [`${SHOP}.required_tags`, undefined, [null, '', [], ['']]],
  [`${REP}.cost`, undefined, [null, '', { km: null }]],
  ['extensions', undefined, [null, { seed: null }]],
  ['initial_routes', undefined, [null, '']],
  [`${SHOP}.service_duration_s`, 1800, ['1800', ' 1800 ', '1800.0', '1.8e3']],
  [`${SHOP}.point.lat`, 52.5, ['52.5', '52,5']],
  [`${SHOP}.penalty.drop`, 500, ['500']],
  [`${REP}.cost`, { km: 10, run: 100 }, [{ km: '10', run: '100' }]],
  [`${SHIFT}.hard_window`, true, ['true', 'TRUE', ' yes', 1, '1']],
  [`${SHIFT}.hard_window`, false, ['false', 'False', 0]],
  [`${SHOP}.required_tags`, ['café'], [[' café '], ['cafe\u0301'], 'café']],
  [`${SHOP}.ref`, '17', [17]],
  [`${SHOP}.type`, 'check-in', [' Check-In']],
  [`${SHOP}.allowed_days`, [0], [['monday'], ['MON'], [' Monday '], ['пн'], ['0'], 'Monday', 0]],
  [`${SHOP}.allowed_days`, ['2027-03-02'], [['2027-03-02T00:00:00'], ['2027-3-2'], ['Tues.']]],
  [`${SHIFT}.day`, [1], [1, '1', 'tue', ['Tuesday', null]]],
  ['options.date', '2027-03-01', ['2027-03-01T00:00:00', '2027-03-01T00:00:00.000Z', '2027/03/01 00:00']],
  ['options.time_zone', 3, ['3', '+03:00', 'UTC+3']],
  ['options.time_zone', -3.5, ['-3.5', '-03:30']],
  [
    `${SHOP}.time_window`,
    '09:00-18:00',
    ['9:00 - 18:00', '09-18', '09:00–18:00', '9\u00a0—\u00a018', '0.09:00:00-18'],
  ],
  [`${SHOP}.time_window`, '09:00-1.00:00', ['09:00-24:00']],
  [`${SHOP}.time_windows`, [{ time_window: '09-12' }], [{ time_window: '9:00 – 12:00' }]],
  [`${SHIFT}.start_time`, '09:00', ['9', 9, ' 9:00 ']],
  [`${SHIFT}.start_time`, [{ time_window: '08:00-10:00' }], ['8 – 10']],
];

const meaningOf = ({ scenario, tables, warnings }) => ({ scenario, tables, warnings });

test.each(FORMS.flatMap(([path, clean, forms]) => forms.map((form) => [path, form, clean])))(
  '%s as %j means %j',
  (path, form, clean) => {
    expect(meaningOf(accept({ [path]: form }))).toEqual(meaningOf(accept({ [path]: clean })));
  },
);

test.each([
  [1, '1'],
  ['1', 1],
])('the id %j is found as %j, and keeps its type', (id, reference) => {
  const { scenario } = accept({
    'locations[0].id': id,
    [`${REP}.start_at`]: reference,
    [`${REP}.finish_at`]: id,
  });
  expect([scenario.employees[0].startAt, scenario.locations[0].id]).toEqual([0, id]);
});

test.each([
  ['not closed', RING.slice(0, -1)],
  ['the other way round', RING.toReversed()],
  ['with heights and as text', RING.map((corner) => [...corner.map(String), 35])],
])('a ring may be %s', (_, ring) => {
  expect(meaningOf(accept(withZone(ring)))).toEqual(meaningOf(accept(withZone())));
});

test('a matrix cell may be text', () => {
  const { tables } = accept({ ...withMatrices(), 'extensions.matrices.driving.distances_m[0][1]': '100.5' });
  expect(tables).toEqual(accept(withMatrices()).tables);
});

test('the given value is left alone, and the clean request reads the same again', () => {
  const changes = { ...withZone(RING.slice(1)), [`${SHOP}.allowed_days`]: 'mon', [`${SHOP}.title`]: null };
  const given = week(changes);
  const accepted = acceptRequest(given, 'en');
  expect(given).toEqual(week(changes));
  expect(acceptRequest(accepted.request, 'en')).toEqual(accepted);
});

test('only Russian locales get Russian', () => {
  const locales = ['ru', 'ru_RU', 'RU-by', 'en_US', 'tr_TR', 'rup', '', undefined];
  expect(locales.map(languageOf)).toEqual(['ru', 'ru', 'ru', 'en', 'en', 'en', 'en', 'en']);
});
