// What is sent to a release to fill its stores. The tables have columns and sheets that a cleverer reader would use.
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import writeExcelFile from 'write-excel-file/node';
import { weekTask } from '../http/tasks.ts';

const PERIOD = 'date=2027-03-01&planning_days=12&time_zone=Europe/Berlin';

const json = (task) => ({ body: JSON.stringify(task), type: 'application/json' });
const csv = (lines, query) => ({ body: lines.join('\r\n'), type: 'text/csv', query: `${PERIOD}&${query}` });

async function workbook(sheets, query = '') {
  const body = await writeExcelFile(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data })),
  ).toBuffer();
  return { body, type: 'application/octet-stream', query };
}

/** It has no id, so its rows' numbers stand in. */
const customerList = (rows, query) =>
  csv(
    [
      'Customers of the north district',
      '',
      'Account;Customer;Latitude;Longitude;Frequency;Visit length;Rep;Class;Opening hours;every_days;Visits',
      ...Array.from({ length: rows }, (_, row) => {
        const point = [52.45 + ((row * 37) % 100) / 1000, 13.3 + ((row * 61) % 200) / 1000];
        const [lat, lon] = point.map((degrees) => degrees.toFixed(3).replace('.', ','));
        return `A-${700 + row};Shop ${row};${lat};${lon};weekly;45 min;Ada;B;10:00-17:00;7;${1 + (row % 2)}`;
      }),
    ],
    query,
  );

const russianList = () =>
  csv(
    [
      'Код\tКлиент\tНазвание\ttitle\tКоординаты\tЧастота\tАдрес\tlast_visit_date',
      '007\tООО Ромашка\tРомашка\tКиоск\t55.75, 37.61\tеженедельно\tТверская, 1\t20.02.2027',
      '012\tИП Лютик\tЛютик\tЛавка\t55.76, 37.63\tраз в месяц\tМясницкая, 2\t',
    ],
    'employees=Анна,Борис&working_hours=10:00-16:00&columns=Клиент:id',
  );

const teamWorkbook = () =>
  workbook({
    Team: [
      ['Rep', 'Home'],
      ['Ada', 'Pankow'],
    ],
    Locations: [
      [
        'Customer id',
        'Name',
        'Lat',
        'Lng',
        'type',
        'Frequency',
        'Employees',
        'time_windows.1.time_window',
        'Visit ids',
      ],
      [10, 'Depot', 52.5, 13.4, 'base'],
      [11, 'Bakery', 52.51, 13.41, null, 'daily', 'bo', '09:00-12:00', 'long, short'],
      [12, 'Kiosk', 52.52, 13.38, null, 'monthly', 'bo'],
    ],
    visits: [
      ['Visit id', 'service_duration_s', 'Minutes'],
      ['long', 3600, 5],
      ['short', 600, 5],
    ],
    employees: [
      ['Employee id', 'Name', 'start_at', 'Hours'],
      ['ada', 'Ada', 10, '12-13'],
      ['bo', 'Bo', 10, '12-13'],
    ],
    'Working days': [
      ['Employee', 'start_time', 'max_finish_time', 'Days off'],
      ['ada', '08:00', '16:00', 'mon'],
      ['bo', '09:00', '17:00', 'tue'],
    ],
    breaks: [
      ['duration_s', 'time_window', 'Employee id'],
      [1800, '12:00-14:00', 'ada'],
    ],
    options: [
      ['date', '2027-03-01'],
      ['planning_days', 5],
      ['time_zone', 1],
      ['iterations', 50],
    ],
    initial_routes: [
      ['day', 'employee_id', 'id', 'Driver'],
      [0, 'ada', 12, 'bo'],
    ],
  });

const plainWorkbook = () =>
  workbook(
    {
      Prospects: [
        ['Customer', 'Breitengrad', 'Längengrad'],
        ['Not yet', 52.4, 13.2],
      ],
      Customers: [
        ['Kunde', 'No.', 'Latitude', 'Longitude', 'Besuchsdauer'],
        ['Bäckerei', 501, 52.51, 13.41, 30],
        [],
        ['Kiosk', 502, 52.52, 13.38, 20],
      ],
    },
    `${PERIOD}&employees=1`,
  );

/** By the state in which each is left. */
export async function listUploads() {
  const shops = await readFile(new URL('../../examples/shops.csv', import.meta.url), 'utf8');
  const russian = russianList();
  return {
    completed: {
      json: json(weekTask()),
      list: customerList(6, 'employees=2'),
      workbook: await teamWorkbook(),
    },
    cancelled: { json: json(weekTask()) },
    started: {
      json: json(weekTask({ shops: 40, extensions: { time_limit_s: 8 } })),
      list: customerList(300, 'employees=5'),
    },
    queued: {
      json: json(weekTask()),
      example: csv([shops], 'employees=2'),
      'gzipped list': { ...russian, body: gzipSync(russian.body) },
      'plain workbook': await plainWorkbook(),
    },
  };
}
