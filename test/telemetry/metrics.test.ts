import { expect, test } from 'vitest';
import { clientOf, ownServer } from '../http/client.ts';
import { endlessTask, weekTask } from '../http/tasks.ts';

test('the metrics tell what the service has done, under labels that users cannot add to', async () => {
  const server = await ownServer();
  const client = clientOf(server);
  const task = weekTask();
  Object.assign(task.locations[1], { required_tags: ['crane'] });
  const id = await client.submit(task);
  const { search } = await client.result(id);
  expect(await client.metric('roundsman_search_iterations_total')).toBe(search.searches[0].iterations);
  await client.planned(await client.submit(endlessTask()));
  await client.submit(endlessTask());
  await fetch(`${server.url}/made-up`, { method: 'PATCH' });

  const expected = {
    'roundsman_http_requests_total{method="POST",route="/vrs/api/v1/calendar_planning/tasks",status="202"}': 3,
    'roundsman_http_requests_total{method="other",route="other",status="404"}': 1,
    roundsman_tasks_accepted_total: 3,
    'roundsman_tasks_finished_total{outcome="completed"}': 1,
    'roundsman_tasks_finished_total{outcome="failed"}': 0,
    'roundsman_tasks_queued{lane="long"}': 1,
    'roundsman_tasks_running{lane="long"}': 1,
    'roundsman_task_wait_seconds_count{lane="short"}': 1,
    'roundsman_task_solve_seconds_count{lane="short"}': 1,
    'roundsman_pool_threads{crew="long"}': 1,
    roundsman_visits_planned_total: 5,
    roundsman_visits_dropped_total: 1,
    roundsman_merge_gain_ratio_count: 1,
    roundsman_store_up: 1,
  };
  for (const [series, value] of Object.entries(expected))
    expect(await client.metric(series), series).toBe(value);
  expect(await client.metric('roundsman_queue_oldest_age_seconds{lane="long"}')).toBeGreaterThan(0);
  expect(await client.metric('nodejs_eventloop_lag_p99_seconds')).toBeGreaterThanOrEqual(0);
  expect((await client.get(`${server.url}/metrics`)).bytes.toString()).not.toMatch(
    new RegExp(`${id}|made-up`),
  );
});
