// The forms that users bring, through both doors. test/request covers each kind in depth.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runCommand } from './cli/run.ts';
import { clientOf, shareServer } from './http/client.ts';
import { weekTask } from './http/tasks.ts';

const client = clientOf(shareServer());
const json = (task) => JSON.stringify(task, null, 1);

async function overHttp(input) {
  const { status, body } = await client.post('/tasks', Buffer.from(input));
  return status === 202 ? { result: await client.result(body.id) } : { refusal: JSON.stringify(body.error) };
}

async function inTheCommand(input) {
  const { code, stdout, stderr } = await runCommand('solve -', { input });
  return code === 0 ? { result: JSON.parse(stdout).result } : { refusal: stderr };
}

/** The week's task, with fields added to its first shops in turn. */
function taskWith(shops, rest = {}) {
  const task = weekTask({ shops: 8 });
  shops.forEach((fields, index) => {
    Object.assign(task.locations[index + 1], fields);
  });
  return { ...task, ...rest };
}

const zone = (ring) => [{ id: 'town', geometry: { type: 'Polygon', coordinates: [ring] } }];
const RING = [
  [13, 52],
  [14, 52],
  [14, 53],
  [13, 53],
];

const CLEAN = taskWith(
  [
    { allowed_days: ['Monday'], time_window: '10:00-18:00' },
    { allowed_days: ['2027-03-02'], time_window: '11:00-18:00' },
    { visit_count: 2, min_days_between_visits: 2, time_window: '12:00-1.00:00', hard_window: true },
  ],
  { zones: zone([...RING, RING[0]]) },
);
const LOOSE = taskWith(
  [
    { allowed_days: [' MON '], time_window: '10:00 – 18:00', title: null },
    { allowed_days: ['2027-03-02T00:00:00'], time_window: '11-18', service_duration_s: '1800' },
    {
      visit_count: '2',
      min_days_between_visits: 2,
      time_window: '12:00-24:00',
      hard_window: 'true',
      ref: '',
    },
  ],
  { zones: zone(RING.toReversed()) },
);
for (const task of [CLEAN, LOOSE]) task.employees[0].allowed_zones = ['town'];

const DOORS = [
  ['over HTTP', overHttp],
  ['in the command', inTheCommand],
];

test.each(DOORS)('loose forms and other encodings give the clean plan %s', async (_, send) => {
  const { routes } = (await send(json(CLEAN))).result;
  const marked = `\ufeff${json(LOOSE).replaceAll('\n', '\r\n')}`;
  for (const input of [marked, gzipSync(Buffer.from(marked, 'utf16le'))]) {
    expect((await send(input)).result?.routes).toEqual(routes);
  }
});

test.each(DOORS)('each fault is named with its place %s', async (_, send) => {
  const malformed = taskWith([{ allowed_days: ['01/03/2027'] }, { last_visit_date: '2027-02-30' }]);
  const inconsistent = taskWith([{ id: 'shop-2' }]);
  inconsistent.employees[0].start_at = 'nowhere';
  const matrix = taskWith([], {
    extensions: { matrices: { driving: { distances_m: [[0]], durations_s: [[0]] } } },
  });
  for (const [input, cause] of [
    [json(malformed), /locations\[1\]\.allowed_days\[0\].*YYYY-MM-DD.*locations\[2\]\.last_visit_date/s],
    [json(inconsistent), /(?=.*locations\[2\]\.id)(?=.*employees\[0\]\.start_at)/s],
    [json(matrix), /matrices\.driving\.distances_m/],
    [json(CLEAN).slice(0, 200), /line \d+/],
    ['['.repeat(10_000), /32/],
  ]) {
    expect((await send(input)).refusal).toMatch(cause);
  }
});

test.each(DOORS)('likely slips get a warning, and the rest is planned %s', async (_, send) => {
  const task = taskWith([
    { visit_cout: 4 },
    { time_window: '9.00-18.00' },
    { point: { lat: 0, lon: 0 } },
    { visit_count: 4, min_days_between_visits: 7 },
  ]);
  const { warnings, metrics } = (await send(json(task))).result;
  const about = (index) =>
    JSON.stringify(warnings.filter(({ path }) => path.startsWith(`locations[${index}]`)));
  expect([1, 2, 3, 4].map(about)).toEqual(
    [/visit_count/, /09:00-18:00/, /0, ?0/, /7/].map((hint) => expect.stringMatching(hint)),
  );
  expect(metrics.accomplished_visits).toBeGreaterThanOrEqual(6);
});
