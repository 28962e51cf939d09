import { expect, onTestFinished } from 'vitest';
import { startServer } from '../../support/server.ts';

/** A server on this router, for the running test. */
export async function serverOn(router, variables) {
  const server = await startServer({ ROUTER: router.name, ROUTER_URL: router.url, ...variables });
  onTestFinished(server.close);

  const call = async (path, body) => {
    const response = await fetch(server.api + path, body && { method: 'POST', body: JSON.stringify(body) });
    return { code: response.status, ...(await response.json()) };
  };
  const submit = async (request) => {
    const { code, id } = await call('/tasks', { extensions: { iterations: 200, searches: 1 }, ...request });
    expect(code).toBe(202);
    return id;
  };
  const ending = async (id) => {
    await expect.poll(async () => (await call(`/tasks/${id}/status`)).status).not.toMatch(/queued|started/);
    return call(`/tasks/${id}/status`);
  };
  const plan = async (request) => {
    const id = await submit(request);
    expect(await ending(id)).toMatchObject({ status: 'completed' });
    return { id, ...(await call(`/tasks/${id}/result`)).result };
  };
  return { call, submit, ending, plan };
}

/** Each leg of a result, with the points at its ends. */
export const legsIn = ({ routes }) =>
  routes.flatMap(({ route, starts_from }) =>
    route
      .map((stop, index) => ({
        from: (route[index - 1]?.node.value ?? starts_from)?.point,
        to: stop.node.value.point,
        metres: stop.transit_distance_m,
        seconds: stop.transit_duration_s,
      }))
      .filter(({ from }) => from),
  );

export const dropsIn = (result) => result.dropped_locations.map(({ id, drop_code }) => [id, drop_code]);
