// A workbook to start from: an invented team that visits invented shops for four weeks.
import { HOUR_S } from '../../solver/model/index.ts';
import { dateCell, type OutputCell, type OutputSheet, timeCell, writeWorkbook } from './xlsx/write.ts';

type Column = [name: string, label: string];

const none = undefined;

const sheet = (name: string, columns: Column[], rows: OutputCell[][]): OutputSheet => ({
  name,
  labels: columns.map(([, label]) => label),
  header: columns.map(([column]) => column),
  rows: () => rows,
  frozenColumns: 1,
});

const LOCATIONS = sheet(
  'locations',
  [
    ['id', 'Unique; required'],
    ['title', 'Shown in the plan'],
    ['point.lat', 'Latitude; required'],
    ['point.lon', 'Longitude; required'],
    ['type', 'base, or empty for a customer'],
    ['service_duration_s', 'Seconds that a visit takes'],
    ['visit_count', 'Visits in the period'],
    ['min_days_between_visits', 'Least gap, in days'],
    ['max_days_between_visits', 'Greatest gap, in days'],
    ['time_window', 'When to come'],
    ['allowed_days', 'Weekdays or dates; empty for any'],
    ['required_tags', 'What the employee must have'],
  ],
  [
    ['office', 'Office', 52.5125, 13.3904, 'base'],
    ['shop-01', 'Canal Grocery', 52.4962, 13.4211, none, 2700, 4, 5, 9, '09:00-13:00'],
    ['shop-02', 'Park Pharmacy', 52.5291, 13.4302, none, 3600, 4, 5, 9, none, none, 'pharmacy'],
    ['shop-03', 'Station Kiosk', 52.5069, 13.3325, none, 1800, 8, 2, 5],
    ['shop-04', 'Market Hall Deli', 52.5272, 13.3411, none, 2700, 4, 5, 9, none, 'tue, thu'],
    ['shop-05', 'Riverside Bakery', 52.5031, 13.4452, none, 1800, 4, 5, 9, '09:00-12:00'],
    ['shop-06', 'Hill Supermarket', 52.5468, 13.4133, none, 5400, 4, 5, 9],
    ['shop-07', 'Garden Pharmacy', 52.4863, 13.3512, none, 3600, 2, 10, 18, none, none, 'pharmacy'],
    ['shop-08', 'Corner Store', 52.4795, 13.4378, none, 2700, 4, 5, 9, '13:00-17:00'],
    ['shop-09', 'Lakeside Minimarket', 52.5541, 13.4629, none, 2700, 2, 10, 18],
    ['shop-10', 'Old Town Wines', 52.5178, 13.4068, none, 3600, 2, 10, 18, none, 'mon-wed'],
    ['shop-11', 'West End Organics', 52.5118, 13.2871, none, 3600, 4, 5, 9],
    ['shop-12', 'New Bridge Market', 52.5452, 13.3591, none, 2700, 2, 10, 18],
  ],
);

const EMPLOYEES = sheet(
  'employees',
  [
    ['id', 'Unique; required'],
    ['start_at', 'The id of a base'],
    ['finish_at', 'The id of a base'],
    ['tags', 'Skills, with commas between'],
    ['routing_mode', 'driving, walking, transit…'],
  ],
  [
    ['rep-1', 'office', 'office', 'pharmacy', 'driving'],
    ['rep-2', 'office', 'office', none, 'driving'],
  ],
);

const WORKING_DAYS = sheet(
  'working_days',
  [
    ['employee_id', 'Empty for everyone'],
    ['day', 'Empty for every working day'],
    ['start_time', 'Start; required'],
    ['max_finish_time', 'Finish'],
    ['hard_window', 'No overtime'],
  ],
  [
    ['rep-1, rep-2', none, timeCell(9 * HOUR_S), timeCell(17 * HOUR_S), true],
    ['rep-1', 'fri', timeCell(9 * HOUR_S), timeCell(13 * HOUR_S), true],
  ],
);

const VISITS = sheet(
  'visits',
  [
    ['location_id', 'Only where visits differ'],
    ['title', 'In the order of the visits'],
    ['service_duration_s', 'Seconds that this visit takes'],
  ],
  [
    ['shop-12', 'Stock check', 4500],
    ['shop-12', 'Order', 1800],
  ],
);

const OPTIONS = sheet(
  'options',
  [
    ['date', 'First day; required'],
    ['planning_days', 'Days to plan; required'],
    ['time_zone', 'Hours or a name; required'],
    ['non_working_days', 'Public holidays'],
    ['quality', 'low, normal or high'],
    ['time_limit_s', 'Seconds to search'],
    ['even_spread', 'TRUE spreads visits that have no gaps'],
    ['same_weekday', 'Price of a change of weekday'],
    ['balance.employees', 'Price of uneven hours between people'],
    ['balance.days', 'Price of uneven days'],
  ],
  [[dateCell('2027-03-01'), 28, 'Europe/Berlin', '2027-03-08, 2027-03-26', 'normal', none, none, 500, 20]],
);

const BREAKS = sheet(
  'breaks',
  [
    ['duration_s', 'Seconds; required'],
    ['time_window', 'When it starts; required'],
    ['after_work_s', 'Only on days longer than this'],
    ['employees', 'Empty for everyone'],
  ],
  [[1800, '12:00-14:00', 6 * HOUR_S]],
);

export const writeTemplateWorkbook = (): Uint8Array[] =>
  writeWorkbook([LOCATIONS, EMPLOYEES, WORKING_DAYS, VISITS, OPTIONS, BREAKS]);
