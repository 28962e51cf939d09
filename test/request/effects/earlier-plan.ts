import { METRIC_NAMES } from '../../../solver/report/metric-names.ts';
import { earlierRoute, rep } from '../../solver/support/street.ts';
import { days, dropped, firstVisit, SECOND_REP, shows, task, visitors } from './cases.ts';

const R = 'initial_routes[]';
const NODE = `${R}.route[]`;
const VALUE = `${NODE}.node.value`;
const DROP = 'initial_dropped_locations[]';

const order = (result) =>
  result.routes.flatMap(({ route }) => route.slice(1, -1).map(({ node }) => node.value.id)).join('');
const droppedVisits = (result) =>
  result.dropped_locations.map(({ id, visit_index }) => `${id}#${visit_index}`);

const started = (changes = {}, kilometres?) =>
  task({ initial_routes: [earlierRoute(2, 1, ['a'])], ...changes }, kilometres);
const kept = (changes = {}, kilometres?) => started({ 'options.fixed': true, ...changes }, kilometres);
/** Wednesday is dearer than any other day. */
const dearDay = started({ 'employees[].working_days[1]': { ...rep(1).working_days[0], day: 2, cost: 500 } });
const twoRuns = kept(
  {
    'employees[].max_runs': 2,
    'initial_routes[1]': earlierRoute(2, 1, ['b'], { run_number: 2 }),
    [`${R}.run_number`]: 1,
  },
  [5, 6],
);
const twoDays = kept(
  { 'employees[].extensions': { nights_away: {} }, 'initial_routes[1]': earlierRoute(3, 1, ['b']) },
  [5, 6],
);
const startedAtTen = kept({ [`${NODE}.arrival_time_s`]: '10:00' });
const oneDrop = (changes) =>
  task({ 'locations[].visit_count': 2, [DROP]: { id: 'a', visit_index: 0 }, ...changes }, [5, 6]);
const pinnedDrop = oneDrop({ [`${DROP}.fixed_drop`]: true });

/** A break is taken at noon after the visit, and either of two breaks could be meant. */
const withBreak = (node) =>
  kept({
    'extensions.breaks': [600, 1200].map((duration_s) => ({
      duration_s,
      time_window: '12-13',
      after_work_s: 36_000,
    })),
    [`${NODE}`]: { node: { value: { id: 'a' } }, service_start_time_s: '11:30' },
    [`${R}.route[1]`]: { node, service_start_time_s: '12:00' },
  });
const breakSeconds = (result) => result.metrics.total_break_duration_s;

export const EARLIER_PLAN_EFFECTS = [
  shows('options.fixed', true, started({}, [5, 6]), droppedVisits, ['b#0']),
  shows(`${R}.day`, 3, kept(), days, [3]),
  shows(`${R}.employee_id`, 'rep-2', kept(SECOND_REP), visitors, ['rep-2']),
  shows(`${R}.run_number`, 3, twoRuns, order, 'ba'),
  shows(`${R}.date`, '2027-02-24', kept(), (result) => result.warnings.map(({ path }) => path), [
    'initial_routes[0].date',
  ]),
  shows(`${R}.fixed`, true, dearDay, days, [2]),
  shows(`${R}.ends_away`, true, twoDays, (result) => result.routes[1].starts_from?.id, 'a'),
  ...METRIC_NAMES.map((name) =>
    shows(`${R}.actual_metrics.${name}`, 77, kept(), (result) => result.routes[0].metrics[name], 77),
  ),

  shows(`${VALUE}.id`, 'b', kept({}, [5, 6]), order, 'b'),
  shows(`${VALUE}.visit_index`, 1, kept({ 'locations[].visit_count': 2 }), droppedVisits, ['a#0']),
  shows(`${VALUE}.fixed_day`, true, dearDay, days, [2]),
  shows(
    `${VALUE}.fixed_employee`,
    true,
    started({ ...SECOND_REP, [`${R}.employee_id`]: 'rep-2' }),
    visitors,
    ['rep-2'],
  ),
  shows(`${VALUE}.undroppable`, true, started({ 'locations[].penalty.drop': 1 }), dropped, 0),
  {
    ...shows(`${NODE}.node.type`, 'break', withBreak({ value: { id: 'base' } }), breakSeconds, 600),
    at: `${R}.route[1].node.type`,
  },
  {
    ...shows(`${VALUE}.break_index`, 1, withBreak({ type: 'break', value: {} }), breakSeconds, 1200),
    at: `${R}.route[1].node.value.break_index`,
  },

  {
    ...shows(`${VALUE}.pause`, true, withBreak({ type: 'break', value: {} }), breakSeconds, 0),
    at: `${R}.route[1].node.value.pause`,
  },

  shows(`${NODE}.waiting_duration_s`, 600, startedAtTen, firstVisit('service_start_time_s'), 36_600),
  ...['arrival_time_s', 'service_start_time_s', 'departure_time_s'].flatMap((time) => [
    shows(`${NODE}.${time}`, '11:00', kept(), firstVisit(time), 39_600),
    shows(`${NODE}.actual_${time}`, '11:00', startedAtTen, firstVisit(time), 39_600),
  ]),

  shows(`${DROP}.id`, 'b', pinnedDrop, droppedVisits, ['b#0']),
  shows(`${DROP}.visit_index`, 1, pinnedDrop, droppedVisits, ['a#1']),
  shows(`${DROP}.fixed_drop`, true, oneDrop({}), droppedVisits, ['a#0']),
  shows('options.fixed_drops', true, oneDrop({}), droppedVisits, ['a#0']),
];
