import { describe, expect, it } from 'vitest';
import { remark } from '../support.ts';
import { check, listWith, locationsWith, meaningsOf } from './support.ts';

/** A meaning, a value of its kind, and headings with bars between them. */
const cases = (...rows) =>
  rows.flatMap(([meaning, value, headings]) =>
    headings.split(/\s*\|\s*/).map((heading) => [heading, value, meaning]),
  );

describe('a heading', () => {
  it.each(
    cases(
      [
        'id',
        'C-104',
        'retailer_id | CUSTOMER_CODE | custno | StoreID | Kundennummer | Code client | id_tienda | Cód. Cliente | Код клиента | № | kirana_id | Account # | Customer',
      ],
      [
        'title',
        'Alder Shop',
        'outlet_name | CUST_NAME | Customer | storeName | Nom du magasin | Raison sociale | nombre_comercial | Kundenname | Nome fantasia | Контрагент | Название точки | Location | Location Name | Doctor',
      ],
      [
        'address',
        '1 Mill Lane',
        'Address Line 1 | Adresse | Dirección | Endereço | Anschrift | Full address | Адрес доставки | street_address | Delivery address',
      ],
      [
        'phone',
        '030 1234567',
        'Phone number | Tel. | Telefonnummer | Téléphone | Mobile No | contact_phone | Номер телефона',
      ],
      [
        'frequency',
        'weekly',
        'Frequency | visit_frequency | Freq. | Fréquence de visite | Frecuencia | Besuchsfrequenz | Периодичность | Turnus | Schedule | Pattern',
      ],
      [
        'visits_per_week',
        '2',
        'Visits per week | visits/wk | Weekly visits | weekly_frequency | Days per week | Визитов в неделю | visitas_por_semana | Besuche pro Woche',
      ],
      [
        'visits_per_month',
        '2',
        'visits_per_month | Monthly visits | Calls/month | Frequency (per month) | Visitas al mes | Nb visites par mois | Visitas mensais',
      ],
      [
        'every_days',
        '14',
        'Interval (days) | frequency_days | Days between visits | Intervall in Tagen | Периодичность, дней | every_days | visit_every_n_days',
      ],
      ['every_weeks', '4', 'Frequency (weeks) | Call cycle wks | Rhythmus in Wochen'],
      ['visit_count', '4', 'Visits | No. of visits | Anzahl Besuche | Nombre de visites | required_visits'],
      [
        'duration_minutes',
        '30',
        'Service time (min) | service_minutes | Minutes | visit_duration_min | Durée (min) | Tiempo de servicio (minutos) | Длительность, мин',
      ],
      [
        'duration',
        '30',
        'Visit length | Duration | service_time | ServiceTime | Besuchsdauer | Temps de visite | Duración | Время визита | Stop time | Length',
      ],
      ['duration_hours', '1.5', 'Hours | Duration (h) | Stunden'],
      ['duration_seconds', '1800', 'service_time_sec | Duration (s)'],
      [
        'opening_hours',
        '09:00-18:00',
        'Opening hours | Hours | business_hours | Working hours | Horario | Horaires | Öffnungszeiten | Часы работы | Horário de funcionamento | Delivery window | Timings | Visit time',
      ],
      [
        'visit_days',
        'Mon/Wed',
        'Visit days | Day | delivery_days | Día de visita | Jours de passage | Besuchstag | День посещения | Route day | Beat day',
      ],
      ['open_days', 'Mon-Fri', 'Open days | Available days | Working days | Jours d’ouverture | Рабочие дни'],
      [
        'closed_days',
        'Sun',
        'Closed | Closed on | Day off | weekly_off | Ruhetag | Día de cierre | Выходной',
      ],
      [
        'employees',
        'North 1',
        'Rep | Sales rep | salesperson_id | Assigned to | Vendedor | Commercial | Außendienstmitarbeiter | Торговый представитель | Rep name | salesagent | Driver',
      ],
      [
        'class',
        'A',
        'Priority | Class | Tier | ABC | Customer category | Prioridad | Категория | Importance',
      ],
      [
        'last_visit_date',
        '2027-02-10',
        'Last visit | last_visited | Date of last visit | Última visita | Dernier passage | Дата последнего визита | lastCutDate',
      ],
      ['unread', 'North 1', 'Contact name | Region | Product code | Rep email'],
      ['frequency', '2', 'Visits per trimester'],
      ['visit_weeks', '2', 'Visit week | Week no. | Semana | Неделя'],
      ['unread', '2', 'Sec | Weekly sales | Min order | Travel time | Floor'],
      ['unread', 'monthly', 'Billing frequency | Payment'],
      [
        'unread',
        '12',
        'Lead time | Contract duration | Visits completed | Number of Employees | Факт визитов',
      ],
      ['unread', '2026-01-05', 'Last sale | Última compra | Last Activity Date | Letzte Änderung'],
      ['unread', 'No', 'Marketing status | Open Sundays'],
      ['unread', '30 days', 'Terms'],
      ['unread', '10:30', 'Visit time | Start'],
      ['unread', 'Pharmacy', 'Type | Category | Status'],
    ),
  )('%s over %s is %s', async (heading, value, meaning) => {
    const named = meaning === 'title' ? {} : { title: 'Shop' };
    expect(meaningsOf(await check(listWith({ ...named, [heading]: value })))[heading]).toBe(meaning);
  });

  it.each([
    'Latitud,Longitud',
    'LATIT,LONGIT',
    'store_lat,store_lng',
    'GPS Lat.,GPS Long.',
    'Breitengrad,Längengrad',
    'Y,X',
    'coord_y,coord_x',
    'customerLatitude,customerLongitude',
    'Широта (град.),Долгота (град.)',
    'szerokość,długość',
  ])('%s are coordinates', async (header) => {
    const { request } = await check(`${header}\n52.5201,13.4049\n`);
    expect(request.locations[0].point).toEqual({ lat: 52.5201, lon: 13.4049 });
  });
});

describe('several columns together', () => {
  const hoursOf = async (columns) => (await locationsWith(columns))[0].extensions.opening_hours;

  it.each([
    [{ Open: '9:00', Close: '5:30 PM' }, '09:00-17:30'],
    [{ opening_time: 540, closing_time: 1080 }, '09:00-18:00'],
    [{ ready_time: 900, due_time: 1700 }, '09:00-17:00'],
    [{ Hours: 'Closed on Mondays' }, 'Tu-Su 00:00-24:00'],
    [{ Hours: 'Mo-Fr 8-12, Di+Do 14-18' }, 'Mo,We,Fr 08:00-12:00; Tu,Th 08:00-12:00,14:00-18:00'],
    [{ Hours: 'Mo-Fr 08:00-12:00; We 14:00-18:00' }, 'Mo-Fr 08:00-12:00; We 14:00-18:00'],
    [{ Hours: 'Apr-Oct 09:00-17:00' }, 'Apr-Oct 09:00-17:00'],
    [{ Hours: 'between 9 and 11' }, '09:00-11:00'],
    [{ Hours: 'entre 9h et 12h' }, '09:00-12:00'],
    [{ Hours: 'after 2' }, '14:00-24:00'],
    [{ Hours: 'до 11-00' }, '00:00-11:00'],
    [{ Hours: 'Mon before 10am' }, 'Mo 00:00-10:00'],
    [{ Hours: 'mornings only' }, '00:00-12:00'],
    [{ Hours: 'vormittags 8-11' }, '08:00-11:00'],
    [{ Von: 8.5, Bis: 17 }, '08:30-17:00'],
    [{ time_window_start: '09:00', time_window_end: '12:00' }, '09:00-12:00'],
    [
      { 'Open 1': '9:00', 'Close 1': '13:00', 'Open 2': '14:00', 'Close 2': '18:00' },
      '09:00-13:00,14:00-18:00',
    ],
    [{ 'Horario mañana': '9-13', 'Horario tarde': '14-18' }, '09:00-13:00,14:00-18:00'],
    [
      {
        mon_open: '9:00',
        mon_close: '17:00',
        tue_open: '10:00',
        tue_close: '12:00',
        wed_open: 'closed',
        wed_close: '',
      },
      'Mo 09:00-17:00; Tu 10:00-12:00',
    ],
  ])('%j are the hours %s', async (columns, hours) => expect(await hoursOf(columns)).toBe(hours));

  it('with a mark for each weekday are visits on those days', async () => {
    const columns = { M: ['x', ''], T: ['', '1'], W: ['X', '0'], Th: ['', ''], F: ['', ''] };
    expect(await locationsWith(columns)).toMatchObject([
      { allowed_days: ['Monday', 'Wednesday'], extensions: { every_days: 3.5 } },
      { allowed_days: ['Tuesday'], extensions: { every_days: 7 } },
    ]);
  });

  it('that mark most of the week only say when a visit may be', async () => {
    const [location] = await locationsWith({ Mon: 'y', Tue: 'y', Wed: 'n', Thu: 'y', Fri: 'y' });
    expect([location.allowed_days.length, location.extensions]).toEqual([4, undefined]);
  });

  it.each([
    [
      { Calle: 'Olmo', Número: '4', CP: '28012', Ciudad: 'Madrid', País: 'España' },
      'Olmo 4, 28012 Madrid, España',
    ],
    [
      { 'Address 1': '1 Mill Lane', 'Address 2': 'Unit 2', City: 'Leeds', State: 'WY' },
      '1 Mill Lane, Unit 2, Leeds, WY',
    ],
    [{ Address: '1 Mill Lane, 10115 Berlin', Zip: '10115', Town: 'Berlin' }, '1 Mill Lane, 10115 Berlin'],
    [{ Straße: 'Erlenweg', Hausnr: '4.0', PLZ: '47053.0' }, 'Erlenweg 4, 47053'],
    [{ Address: '5 York Road', Town: 'York' }, '5 York Road, York'],
  ])('%j are the address %s', async (columns, address) =>
    expect((await locationsWith(columns))[0].address).toBe(address),
  );

  it('give the better of two for one meaning, and name the other', async () => {
    const found = await check(
      listWith({
        'S.No': [1, 2],
        Chain: ['Ash', 'Ash'],
        'Store code': ['a7', 'b9'],
        'Store name': ['Ash One', 'Ash Two'],
      }),
    );
    expect(found.request.locations[1]).toMatchObject({ id: 'b9', title: 'Ash Two' });
    expect(found.warnings).toContainEqual(remark('C1', '"Store code" gives id already'));
  });
});

it('"Opening hours" stay a window beside a column that only a window has', async () => {
  const [location] = await locationsWith({ 'Opening hours': '09:00-12:00', 'penalty.late.minute': 5 });
  expect([location.time_window, location.extensions]).toEqual(['09:00-12:00', undefined]);
});

it('a last visit within the period counts as made on its eve', async () => {
  const { request, warnings } = await check(
    listWith({ Frequency: ['weekly', 'weekly'], 'Last visit': ['2027-02-25', '2027-03-01'] }),
  );
  expect(request.locations.map(({ last_visit_date }) => last_visit_date)).toEqual([
    '2027-02-25',
    '2027-02-28',
  ]);
  expect(warnings).toContainEqual(remark('D3', 'made on 2027-02-28'));
});

describe('the weeks of a cycle', () => {
  /** The weeks of the period that may have a visit, and the days between visits. */
  const calendarsOf = async (columns) =>
    (await locationsWith(columns)).map(({ denied_days = [], extensions }) => [
      [1, 2, 3, 4].filter((week) => !denied_days.includes(7 * week - 7)).join(''),
      extensions.every_days,
    ]);

  it.each([
    [
      { 'Week 1': ['x', ''], 'Week 2': ['', 'x'], 'Week 3': ['x', ''], 'Week 4': ['', ''] },
      [
        ['13', 14],
        ['2', 28],
      ],
    ],
    [
      { Week: ['1 & 3', '1-4', '4'], Day: ['Mon', 'Tue/Fri', 'Wed'] },
      [
        ['13', 14],
        ['1234', 3.5],
        ['4', 28],
      ],
    ],
    [
      { Week: [1, 2] },
      [
        ['13', 14],
        ['24', 14],
      ],
    ],
    [
      { Week: [1, 2, 3], Frequency: ['weekly', 'fortnightly', 'monthly'] },
      [
        ['1234', 7],
        ['24', 14],
        ['3', 28],
      ],
    ],
    // The first of March 2027 begins the year's ninth week.
    [
      { Turnus: ['gerade KW', 'ungerade Wochen'] },
      [
        ['24', 14],
        ['13', 14],
      ],
    ],
  ])('in %j are %j', async (columns, calendars) => expect(await calendarsOf(columns)).toEqual(calendars));
});

describe('a frequency', () => {
  it.each([
    ['every Monday', 7, 'Monday'],
    ['every 3rd week, Friday', 21, 'Friday'],
    ['Weekly - Tue', 7, 'Tuesday'],
    ['every other Friday', 14, 'Friday'],
    ['Mon/Thu', 3.5, 'Monday Thursday'],
    ['2x per week (Mon, Thu)', 3.5, 'Monday Thursday'],
    ['14-tägig Mittwoch', 14, 'Wednesday'],
    ['lunes y jueves', 3.5, 'Monday Thursday'],
  ])('may name its days: %s', async (Frequency, every_days, days) => {
    expect(await locationsWith({ Frequency })).toMatchObject([
      { allowed_days: days.split(' '), extensions: { every_days } },
    ]);
  });

  it('that is missing is one visit, and that is said', async () => {
    const { warnings } = await check(listWith({ Frequency: ['weekly', ''] }));
    expect(warnings).toContainEqual(remark('C3', 'gets one visit'));
  });
});

describe('the columns setting', () => {
  const LIST = listWith({ 'Freq, usual': [2, 4], Notes: ['Gate', ''], Who: ['r1', 'r2'] });

  it('is asked for where a frequency is a bare number, and the check still has the table', async () => {
    const { errors, table } = await check(LIST);
    expect(errors).toEqual([remark('C1', '"Freq, usual=visits_per_month"')]);
    expect(table.columns[2]).toMatchObject({
      sample: '2',
      question: expect.stringContaining('could be'),
      choices: expect.arrayContaining(['every_days', 'visits_per_week']),
    });
    expect(table.locations).toHaveLength(2);
  });

  it.each([
    'Freq, usual=every_weeks; notes=unread,Who=required_tags',
    'C=every_weeks;$D=unread;e=required_tags',
    '{"Freq, usual":"every_weeks","Notes":"unread","Who":"required_tags"}',
  ])('may be %s', async (columns) => {
    const { request, warnings } = await check(LIST, { columns, visit_minutes: '10', employees: '1' });
    expect(request.locations[0]).toMatchObject({ required_tags: ['r1'], extensions: { every_days: 14 } });
    expect(request.locations[0].comments).toBeUndefined();
    expect(warnings.filter(({ path }) => /^[CD]1$|columns/.test(path))).toEqual([]);
  });

  it("beats one of the API's own names", async () => {
    const [location] = await locationsWith(
      { service_duration_s: 30, Priority: 1 },
      { columns: 'service_duration_s=duration_minutes;Priority=class' },
    );
    expect(location).toMatchObject({ service_duration_s: 1800, extensions: { importance: 2 } });
  });

  it('reads a list with no headings', async () => {
    const { request } = await check('7,Alder Shop,52.5,13.4\n9,Birch Kiosk,52.6,13.5\n', {
      columns: 'A=id;C=lat;D=lon',
    });
    expect(request.locations).toMatchObject([
      { id: 7, title: 'Alder Shop' },
      { id: 9, point: { lat: 52.6, lon: 13.5 } },
    ]);
  });

  it.each([
    ['Rep=employees', 'No column is called "Rep"'],
    ['Who=boss', '"boss" is not a meaning'],
    ['Who', 'is not understood'],
  ])('is named where it is %s', async (columns, text) =>
    expect((await check(LIST, { columns })).errors).toContainEqual(remark('columns', text)),
  );
});

describe('what is said of columns', () => {
  it('is how each was read, in either language', async () => {
    const list = listWith({ Frequency: 'fortnightly', Turnover: 400 });
    const { table, warnings } = await check(list);
    expect(table.columns.slice(2)).toMatchObject([
      {
        key: 'Frequency',
        letter: 'C',
        meaning: 'frequency',
        basis: 'heading',
        sample: 'fortnightly',
        read_as: 'every 14 days',
      },
      { key: 'Turnover', meaning: 'unread', basis: 'none', sample: '400' },
    ]);
    expect(table.first_rows).toEqual([{ row: 2, cells: ['52.5', '13.4', 'fortnightly', '400'] }]);
    expect(warnings).toContainEqual(
      remark('columns', '"Frequency" as frequency ("fortnightly" is every 14 days)'),
    );
    expect(warnings).toContainEqual({
      path: 'D1',
      message: 'Row 1, column D (Turnover): The column is not read.',
    });
    expect((await check(list, {}, 'ru')).table.columns[2].read_as).toBe('раз в 14 дн.');
  });

  it.each([
    ['a guess by values', { Pattern: 'weekly' }, 'C1', 'by its values alone'],
    ['a likely meaning', { Route: 'R-7' }, 'C1', '"Route=employees"'],
    ['a guessed unit', { Duration: [1, 1.5] }, 'C1', 'read as hours'],
    [
      'a cell that is not understood',
      { Hours: ['9-17', 'ring first', '9-12'] },
      'C3',
      '"ring first" is not understood',
    ],
    ['days that may be a range or a pair', { 'Visit days': 'Mon-Thu' }, 'C1', 'write a slash'],
    ['days under a word that is not known', { 'Taboo days': 'Mon' }, 'C1', '"Taboo days=closed_days"'],
    ['a length that may be of anything', { 'Shelf length': 12 }, 'C1', 'a word of its heading is not known'],
    ['numbers that may count staff', { Employees: [12, 30] }, 'C1', "the customer's staff"],
    ['classes by number', { Tier: [1, 3] }, 'C1', 'Class 1 is read as the most'],
    ['weekdays by number', { 'Visit day': '2' }, 'C1', '1 for Monday'],
  ])('includes %s', async (_, columns, path, text) =>
    expect((await check(listWith(columns))).warnings).toContainEqual(remark(path, text)),
  );

  it('includes coordinates that are not degrees', async () => {
    expect((await check('Name,X,Y\nAlder Shop,440291.3,4474254.6\n')).errors).toContainEqual(
      remark('B1', 'WGS 84'),
    );
  });

  it('includes coordinates that are the wrong way round', async () => {
    const { request, warnings } = await check('lat,lon\n144.96,-37.81\n');
    expect(request.locations[0].point).toEqual({ lat: -37.81, lon: 144.96 });
    expect(warnings).toContainEqual(remark('A1', 'other way round'));
  });
});
