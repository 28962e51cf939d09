import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readUpload } from '../../src/sheets/index.ts';
import { PERIOD, readCsv, refusalOf, remark } from './support.ts';

const CLEAN =
  'id,title,point.lat,point.lon,service_duration_s\n007,Café,52.512,13.4,1800\n8,Shop,52.5,13.41,900\n';
const LOCATIONS = [
  { id: '007', title: 'Café', point: { lat: 52.512, lon: 13.4 }, service_duration_s: 1800 },
  { id: '8', title: 'Shop', point: { lat: 52.5, lon: 13.41 }, service_duration_s: 900 },
];
const SEMICOLONS = CLEAN.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2');

const withColumn = (name, ...values) =>
  [`lat;lon;${name}`, ...values.map((value) => `52.5;13.4;${value}`)].join('\n');

async function columnOf(name, values, table) {
  const { request } = await readCsv(withColumn(name, ...values), table);
  return request.locations.map((location) => location[name]);
}

describe('a CSV file as people save it', () => {
  it.each([
    ['clean', CLEAN],
    ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['with semicolons and decimal commas', SEMICOLONS],
    ["with Excel's separator line", `sep=;\n${SEMICOLONS}`],
    ['in UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['gzipped', gzipSync(CLEAN)],
    ['under a title and labels', `Customers, March\n\nCode,Name,Latitude,Longitude,Seconds\n${CLEAN}`],
    ['with empty rows', `${CLEAN.replace('\n8', '\n\n  \n8')},,,,\n,,,,\n`],
    ['with spaces and quotes', CLEAN.replace('007,Café,', '="007", "Café" , ')],
    ['with everyday names', CLEAN.replace(/.*/, 'ID,Name,Latitude,Longitude,Service duration (s)')],
    ['with Russian names', CLEAN.replace(/.*/, 'Код,Название,Широта,Долгота,service_duration_s')],
    ['with its columns reversed', CLEAN.replace(/.+/g, (line) => line.split(',').reverse().join(','))],
    ['with accents as separate characters', CLEAN.normalize('NFD')],
    ['with units and times', CLEAN.replace('1800', '30 min').replace('900', '0:15')],
  ])('reads the same %s', async (_, content) => {
    expect(await readCsv(content)).toMatchObject({
      format: 'csv',
      request: { locations: LOCATIONS },
      warnings: [],
    });
  });

  it.each([
    ['Аптека №1', 'c0eff2e5eae020b931'],
    ['Café – €', '436166e920962080'],
  ])('guesses the code page of %s, and shows the outcome', async (title, hex) => {
    const { request, warnings } = await readCsv(
      Buffer.concat([Buffer.from(withColumn('title', '')), Buffer.from(hex, 'hex')]),
      { visit_minutes: '20' },
    );
    expect(request.locations[0].title).toBe(title);
    expect(warnings).toEqual([remark('C2', `"${title}"`)]);
  });

  it('takes a stated code page without a warning', async () => {
    const bytes = Buffer.concat([Buffer.from(withColumn('title', '')), Buffer.from('a3f3649f', 'hex')]);
    expect(await readCsv(bytes, { encoding: 'windows-1250', visit_minutes: '20' })).toMatchObject({
      request: { locations: [{ title: 'Łódź' }] },
      warnings: [],
    });
  });

  it('has numeric ids only where all are plain numbers, and row numbers where there are none', async () => {
    expect(await columnOf('id', [1, 20])).toEqual([1, 20]);
    expect(await columnOf('id', [1, '12345678901234567890'])).toEqual(['1', '12345678901234567890']);
    const { request } = await readCsv(withColumn('title', 'a', 'b'));
    expect(request.locations.map(({ id }) => id)).toEqual([2, 3]);
  });

  it.each([
    ['an unquoted separator', CLEAN.replace('Shop', 'Shop, the'), 'Row 3: The row has more values'],
    ['an unclosed quote', CLEAN.replace('Shop', '"Shop'), 'Row 3: A quotation mark'],
    ['no coordinates', 'id,turnover\n1,400\n', 'point.lat and point.lon'],
    ['no rows', 'id,lat,lon\n', 'no rows under'],
    ['no header', '1,52.5,13.4\n2,52.6,13.5\n', 'point.lat and point.lon'],
    [
      'a bad value below empty rows',
      `\n\n${CLEAN.replace('900', 'soon')}`,
      'Row 5, column E (service_duration_s)',
    ],
    ['too many columns', `${CLEAN}${','.repeat(20_000)}`, '16384 columns'],
  ])('names %s', async (_, content, text) => {
    expect((await refusalOf(readCsv(content))).message).toContain(text);
  });
});

describe('what could be read in two ways', () => {
  it.each([
    [['1 234,5', '1.234,5'], {}, [1234.5, 1234.5]],
    [['1.234', '2.5'], {}, [1.234, 2.5]],
    [['1.234', '2,5'], {}, [1234, 2.5]],
    [['1,234'], {}, [1234]],
    [['1.234'], { decimal: 'comma' }, [1234]],
    [['1.234'], { decimal: 'point' }, [1.234]],
  ])('settles the numbers %j by the sheet or by %j', async (values, table, expected) => {
    expect(await columnOf('custom_value', values, table)).toEqual(expected);
  });

  it.each([
    [['01/02/2027', '13/02/2027'], {}, '2027-02-01'],
    [['01/02/2027', '02/13/2027'], {}, '2027-01-02'],
    [['01/02/2027'], { date_order: 'mdy' }, '2027-01-02'],
    [['01.02.27'], {}, '2027-02-01'],
    [['1 Feb 2027'], {}, '2027-02-01'],
    [['1 февраля 2027 г.'], {}, '2027-02-01'],
    [['46419'], {}, '2027-02-01'],
  ])('settles the dates %j by the sheet or by %j', async (values, table, expected) => {
    expect((await columnOf('last_visit_date', values, table))[0]).toBe(expected);
  });

  it.each([
    ['custom_value', '1.234', 'set decimal to point or comma'],
    ['last_visit_date', '01/02/2027', 'set date_order to dmy or mdy'],
  ])('asks about the %s %s', async (name, value, text) => {
    expect((await refusalOf(readCsv(withColumn(name, value)))).details).toEqual([remark('C2', text)]);
  });
});

describe('the settings of a table', () => {
  it('give the period and the team, who start at the only base', async () => {
    const table = {
      employees: 'rep-1, rep-2',
      working_hours: '8:00 – 16:30',
      working_days: 'tue-thu',
      routing_mode: 'walking',
    };
    const { request } = await readCsv(withColumn('type', 'Base', ''), table);
    expect(request.options).toEqual({
      date: '2027-03-01',
      planning_days: 14,
      time_zone: 1,
      working_days: ['Tuesday', 'Wednesday', 'Thursday'],
      routing_mode: 'walking',
    });
    const working_days = [{ start_time: '8:00', max_finish_time: '16:30', hard_window: true }];
    expect(request.employees).toEqual(
      ['rep-1', 'rep-2'].map((id) => ({ id, start_at: 2, finish_at: 2, working_days })),
    );
  });

  it('number a team that is given as a count', async () => {
    expect((await readCsv(CLEAN, { employees: '3' })).request.employees.map(({ id }) => id)).toEqual([
      1, 2, 3,
    ]);
  });

  it.each([
    ['date', ''],
    ['date', 'soon'],
    ['planning_days', '0'],
    ['time_zone', 'Mars/Olympus'],
    ['employees', '0'],
    ['employees', '999999999999'],
    ['working_hours', '9'],
    ['working_hours', '18:00-09:00'],
    ['working_days', 'someday'],
    ['decimal', 'dash'],
  ])('are named when %s is "%s"', async (setting, text) => {
    const { details } = await refusalOf(readCsv(CLEAN, { [setting]: text }));
    expect(details).toEqual([remark(setting, `Setting ${setting}`)]);
  });

  it('are not silently ignored for JSON', async () => {
    const { request } = await readCsv(CLEAN);
    const upload = await readUpload(Buffer.from(JSON.stringify(request)), {
      language: 'en',
      table: { date: PERIOD.date },
    });
    expect(upload).toMatchObject({ format: 'json', request, warnings: [remark('date', 'not used')] });
  });
});

it.each(['not json', '// a note\n{\n"a": 1,\n"b": 2\n}', '{"a": 1,'])(
  'tells the fault of %j as that of JSON',
  async (text) => {
    const error = await refusalOf(readUpload(Buffer.from(text), { language: 'en' }));
    expect(error).toMatchObject({ kind: 'unreadable', message: expect.stringMatching(/line 1/i) });
  },
);
