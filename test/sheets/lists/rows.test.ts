import { describe, expect, it } from 'vitest';
import { readUpload } from '../../../src/sheets/index.ts';
import { oneLocation, readWorkbook, remark, SHEETS, workbook } from '../support.ts';
import { check, listWith, locationsWith } from './support.ts';

const idsOf = ({ request }) => request.locations.map(({ id }) => id);
const NO_SHEETS = Object.fromEntries(Object.keys(SHEETS).map((name) => [name, undefined]));
const tabs = (sheets) => workbook({ ...NO_SHEETS, ...sheets });
const tab = (...ids) => [['Code', 'Lat', 'Lon'], ...ids.map((id) => [id, 52.5, 13.4])];

describe('a row', () => {
  it('that gives no location is named, with the reason', async () => {
    const found = await check(
      [
        'Code,Name,Lat,Lon,Status',
        'North',
        'a,Total,52.5,13.4,active',
        'b,Birch,,,active',
        'c,Cedar,52.5,13.4,closed',
        'd,Elm,n/a,#N/A,',
        'Total:,4,,,',
        '* as of March',
      ].join('\n'),
    );
    expect(idsOf(found)).toEqual(['a']);
    expect(found.table.skipped_rows.map(({ row, reason }) => `${row} ${reason}`)).toEqual([
      '2 a title or a note',
      '4 no coordinates and no address',
      '5 not active',
      '6 no coordinates and no address',
      '7 a total',
      '8 a title or a note',
    ]);
    expect(found.warnings).toContainEqual(remark('4:4', '2 rows are skipped (4, 6): no coordinates'));
  });

  it('with an address and no point is left for a geocoder', async () => {
    const { table } = await check(
      'Name,Street,Town,Lat,Lon\nAsh,1 Mill Lane,Leeds,53.8,-1.5\nBirch,2 Quay Road,York,,\nElm,3 Kiln Way,Hull,0,0\n',
    );
    expect(table.locations.map(({ address, point }) => [address, point])).toEqual([
      ['1 Mill Lane, Leeds', { lat: 53.8, lon: -1.5 }],
      ['2 Quay Road, York', undefined],
      ['3 Kiln Way, Hull', undefined],
    ]);
  });

  it('for each day of one customer adds its day', async () => {
    const found = await check('Code,Lat,Lon,Day\na,52.5,13.4,Mon\nb,52.6,13.4,Mon\na,52.5,13.4,Thu\n');
    expect(found.request.locations[0]).toMatchObject({
      allowed_days: ['Monday', 'Thursday'],
      extensions: { every_days: 3.5 },
    });
    expect(found.warnings).toContainEqual(remark('4:4', 'the same customer'));
  });

  it('whose code is missing or taken gets another, unless the column is the key `id`', async () => {
    const found = await check(listWith({ Code: ['a', 'a', ''] }));
    expect(idsOf(found)).toEqual(['a', 'a#3', '#4']);
    expect(found.warnings).toContainEqual(remark('3:3', '"a#3"'));
    expect((await check(listWith({ id: ['a', 'a'] }))).errors).toEqual([remark('C3', 'row 2')]);
  });

  it.each([
    ['Monday', 'Friday', {}, [{ allowed_days: ['Monday'] }, { allowed_days: ['Friday'] }]],
    [
      'Rep: North',
      'Rep: South',
      {},
      [{ extensions: { employees: ['North'] } }, { extensions: { employees: ['South'] } }],
    ],
    [
      'North',
      'South',
      { columns: 'section=employees' },
      [{ extensions: { employees: ['North'] } }, { extensions: { employees: ['South'] } }],
    ],
  ])('takes on the title above it: %s, %s', async (first, second, settings, locations) => {
    const [header, alder, birch] = ['Shop,Lat,Lon', 'Alder,52.501,13.401', 'Birch,52.502,13.402'];
    for (const lines of [
      [header, first, alder, second, birch],
      [first, header, alder, second, header, birch],
    ]) {
      expect((await check(lines.join('\n'), settings)).request.locations).toMatchObject(locations);
    }
  });

  it('that adds up the coordinates too is a total', async () => {
    const { table } = await check(
      'Shop,Town,Lat,Lon\nTotal,Kew,22.501,13.401\nBirch,Kew,22.502,13.402\nTotal,,45.003,26.803',
    );
    expect(table.skipped_rows).toMatchObject([{ row: 4, reason: 'a total' }]);
  });

  it('is asked for under headings that have none', async () => {
    expect((await check('Shop,GPS Lat,GPS Lon\n')).errors[0].message).toContain('no rows');
  });

  it('above the headings is named', async () => {
    expect((await check('z,52.4,13.3\nid,lat,lon\na,52.5,13.4\n')).warnings).toContainEqual(
      remark('1:1', 'above the headings'),
    );
  });

  it('with a doubtful point is marked in the check', async () => {
    const { table } = await check('lat,lon\n52.5,13.4\n52.6,13.4\n13.4,52.5\n');
    expect(table.locations.map(({ doubt }) => doubt)).toEqual([
      undefined,
      undefined,
      expect.stringContaining('swapped'),
    ]);
  });

  it('keeps a quoted value of several lines', async () => {
    const { request } = await check('id,lat,lon,notes\na,52.5,13.4,"Gate,\nthen left"\nb,52.6,13.4,\n');
    expect(request.locations.map(({ comments }) => comments)).toEqual(['Gate,\nthen left', undefined]);
  });
});

describe('the tabs of a workbook', () => {
  it('are one list if they have the same headings, and may be the team', async () => {
    const bytes = await tabs({
      North: tab('a'),
      South: tab('b'),
      Homes: [
        ['Rep', 'Town'],
        ['r1', 'Leeds'],
      ],
    });
    const found = await check(bytes, { columns: 'sheet=employees' });
    expect(found.request.locations.map(({ extensions }) => extensions.employees)).toEqual([
      ['North'],
      ['South'],
    ]);
    expect(found.table.sheets.map(({ is_read }) => is_read)).toEqual([true, true, false]);
    expect(idsOf(await check(bytes, { sheets: 'south' }))).toEqual(['b']);
    expect((await check(bytes, { sheets: 'East' })).errors).toEqual([
      remark('sheets', 'North, South, Homes'),
    ]);
  });

  it('that are named after weekdays are the days of visits', async () => {
    const { request } = await check(await tabs({ Monday: tab('a', 'b'), Friday: tab('a') }));
    expect(request.locations.map(({ allowed_days }) => allowed_days)).toEqual([
      ['Monday', 'Friday'],
      ['Monday'],
    ]);
  });
});

describe('a column of reps', () => {
  const teamOf = async (Rep, table) =>
    (await check(listWith({ Rep }), table)).table.team.map(({ id, locations }) => `${id}:${locations}`);

  it.each([
    [['North', 'north ', 'South', 'unassigned'], {}, ['North:2', 'South:1']],
    [['North / South', 'North, East'], {}, ['North:2', 'South:1', 'East:1']],
    [['Team, North', 'Team, South'], {}, ['Team, North:1', 'Team, South:1']],
    [['North'], { employees: '2' }, ['North:1', '1:0']],
    [['north', 'East'], { employees: 'North, South' }, ['North:1', 'South:0', 'East:1']],
    [[7, 8], { employees: '1' }, ['7:1', '8:1']],
  ])('%j with %j makes the team %j', async (reps, table, team) =>
    expect(await teamOf(reps, table)).toEqual(team),
  );

  it("names a workbook's own employees", async () => {
    const { request } = await readWorkbook(oneLocation({ Rep: 'REP-2' }));
    expect(request.locations[0].extensions.employees).toEqual(['rep-2']);
    expect((await readWorkbook(oneLocation({ Rep: 'rep-9' }))).warnings).toContainEqual(
      remark('locations!D2', 'not on the employees sheet'),
    );
  });
});

describe('the rules', () => {
  const LIST = listWith({ Visits: [4, 2] });
  const rulesOf = async (table) => (await check(LIST, table)).request.extensions;

  it('of a plain list are on by default, and a whole task has none', async () => {
    expect(await rulesOf({ employees: '2' })).toEqual({
      even_spread: true,
      same_weekday: 1000,
      day_cost: 3000,
      balance: { employees: 20 },
    });
    const { request } = await readWorkbook(oneLocation({ Visits: 2 }));
    expect([request.extensions, request.locations[0].service_duration_s]).toEqual([undefined, undefined]);
  });

  it('are settings', async () => {
    const table = {
      even_spread: 'no',
      same_weekday: '50',
      day_cost: 'no',
      balance_days: 'yes',
      lunch_window: '1pm-2pm',
      time_limit: '2',
    };
    expect(await rulesOf(table)).toEqual({
      even_spread: false,
      same_weekday: 50,
      balance: { days: 20 },
      time_limit_s: 2,
      breaks: [{ duration_s: 1800, time_window: '13:00-14:00', after_work_s: 21_600 }],
    });
    expect(
      (await locationsWith({ Minutes: [10, ''] }, { visit_minutes: '45' })).map(
        (each) => each.service_duration_s,
      ),
    ).toEqual([600, 2700]);
  });

  it('lie over those of a JSON task', async () => {
    const { request } = await check(LIST);
    const table = { same_weekday: 'no', lunch_minutes: '45' };
    const accepted = await readUpload(Buffer.from(JSON.stringify(request)), { language: 'en', table });
    expect(accepted.request.extensions).toEqual({
      even_spread: true,
      day_cost: 3000,
      breaks: [expect.objectContaining({ duration_s: 2700 })],
    });
  });

  it.each([undefined, { fixed: 1 }, { hour: 0, km: 0 }, '2 * distance_km'])(
    'take `yes` as at the default rates for the cost %j',
    async (cost) => {
      const task = { ...(await check(LIST)).request, employees: [{ id: 1, cost }] };
      const options = { language: 'en', table: { same_weekday: 'yes' } };
      const { request } = await readUpload(Buffer.from(JSON.stringify(task)), options);
      expect(request.extensions.same_weekday).toBe(1000);
    },
  );

  it("take `yes` for prices that suit the task's rates, and `auto` for no time limit", async () => {
    const { request } = await check(LIST);
    const task = {
      ...request,
      employees: [{ id: 1, cost: { hour: 30, km: 0.2 } }],
      extensions: { time_limit_s: 9 },
    };
    const table = {
      same_weekday: 'yes',
      stability_employee: 'yes',
      lunch_minutes: 'yes',
      time_limit: 'auto',
    };
    const accepted = await readUpload(Buffer.from(JSON.stringify(task)), { language: 'en', table });
    expect(accepted.request.extensions).toEqual({
      same_weekday: 20,
      stability: { employee: 40 },
      breaks: [expect.objectContaining({ duration_s: 1800 })],
    });
  });

  it.each([
    ['same_weekday', 'often'],
    ['even_spread', '7'],
    ['lunch_window', 'later'],
    ['lunch_minutes', '-5'],
    ['visit_minutes', 'long'],
    ['time_limit', '0'],
    ['hidden_rows', 'drop'],
    ['non_working_days', 'Easter'],
  ])('name %s where it is %s', async (setting, text) =>
    expect((await check(LIST, { [setting]: text })).errors).toEqual([remark(setting, `Setting ${setting}`)]),
  );
});
