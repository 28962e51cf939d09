import { expect, test } from 'vitest';
import { startGeocoder, taskAt, visitedPoints } from '../../geocoding/stand-in.ts';
import { useCluster } from './support/cluster.ts';

const cluster = useCluster();
const ADDRESSES = ['1 Mill Lane, Berlin', '2 Forge Road, Berlin'];

test('a task keeps its points when its instance dies', async () => {
  const geocoder = await startGeocoder();
  const first = await cluster.start(geocoder.variables);
  const id = await first.client.submit(taskAt(ADDRESSES, { extensions: { time_limit_s: 600 } }));
  await first.client.waitForPlan(id);
  await first.kill();

  const { client } = await cluster.start(geocoder.variables);
  await client.json(`/tasks/${id}/stop`, 'POST');
  expect(visitedPoints(await client.waitForResult(id))).toEqual({
    'shop-0': { lat: 52.52, lon: 13.4 },
    'shop-1': { lat: 52.53, lon: 13.41 },
  });
  expect(geocoder.asked()).toEqual(ADDRESSES);
});

test("instances share the geocoder's rate", async () => {
  const geocoder = await startGeocoder({ GEOCODER_CALLS_PER_S: '2', SOLVER_THREADS: '0' });
  const instances = await cluster.startMany(2, geocoder.variables);
  const startedAt = performance.now();
  await Promise.all(
    instances.map(({ client }) =>
      client.call('/geocode', { method: 'POST', body: JSON.stringify({ addresses: ADDRESSES }) }),
    ),
  );
  expect(geocoder.calls.length).toBeGreaterThan(1);
  for (const [before, { at }] of geocoder.calls.entries())
    expect(at - startedAt).toBeGreaterThanOrEqual(before * 499);
});
