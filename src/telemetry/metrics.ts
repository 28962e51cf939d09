import { Counter, collectDefaultMetrics, Histogram, Registry } from 'prom-client';

const REQUEST_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];
const TASK_BUCKETS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600, 1800, 3600];
const GAIN_BUCKETS = [0, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1];

/** Gauges with a counter's suffix, which `promtool check metrics` refuses. */
const MISNAMED = ['handles', 'requests', 'resources'].map((kind) => `nodejs_active_${kind}_total`);

export type Metrics = ReturnType<typeof createMetrics>;

/** Every label takes its values from a fixed list: none comes from a user. */
export function createMetrics(lanes: readonly string[]) {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  for (const name of MISNAMED) registry.removeSingleMetric(name);

  const describe = (name: string, help: string, labelNames: string[] = []) => ({
    name: `roundsman_${name}`,
    help,
    labelNames,
    registers: [registry],
  });

  /** Its series exist from the start, so that a rate over the first event is not lost. */
  function countBy(name: string, help: string, label: string, values: string[]) {
    const counter = new Counter(describe(name, help, [label]));
    for (const value of values) counter.inc({ [label]: value }, 0);
    return counter;
  }

  function timeByLane(name: string, help: string) {
    const histogram = new Histogram({ ...describe(name, help, ['lane']), buckets: TASK_BUCKETS });
    for (const lane of lanes) histogram.zero({ lane });
    return histogram;
  }

  return {
    registry,
    describe,
    requests: new Counter(
      describe('http_requests_total', 'HTTP requests answered.', ['method', 'route', 'status']),
    ),
    requestSeconds: new Histogram({
      ...describe('http_request_duration_seconds', 'Time to answer an HTTP request.', ['method', 'route']),
      buckets: REQUEST_BUCKETS,
    }),
    accepted: new Counter(describe('tasks_accepted_total', 'Tasks stored.')),
    finished: countBy('tasks_finished_total', 'Tasks finished.', 'outcome', [
      'completed',
      'cancelled',
      'failed',
    ]),
    interrupted: countBy(
      'task_interruptions_total',
      'Runs that ended without finishing their task.',
      'cause',
      ['handed_back', 'superseded', 'thread_crash'],
    ),
    waitSeconds: timeByLane('task_wait_seconds', 'Time from accepting a task to its first run.'),
    solveSeconds: timeByLane('task_solve_seconds', 'Time of a run that gave a result.'),
    iterations: new Counter(describe('search_iterations_total', 'Iterations of all searches.')),
    plannedVisits: new Counter(describe('visits_planned_total', 'Visits in the routes of results.')),
    droppedVisits: new Counter(describe('visits_dropped_total', 'Visits left out of results.')),
    mergeGain: new Histogram({
      ...describe('merge_gain_ratio', "How far a result's cost lies below that of its best search."),
      buckets: GAIN_BUCKETS,
    }),
    webhooks: countBy('webhook_deliveries_total', 'Attempts to deliver a webhook.', 'outcome', [
      'delivered',
      'retried',
      'abandoned',
    ]),
  };
}
