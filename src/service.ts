import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import type { Logger } from 'winston';
import { createApp } from './http/app.ts';
import type { Settings } from './settings/index.ts';
import { openBackend } from './tasks/backend.ts';
import type { Context } from './tasks/context.ts';
import { startCrews } from './tasks/crews.ts';
import { LANES } from './tasks/record.ts';
import { runTasks } from './tasks/runner.ts';
import { keepUp } from './tasks/upkeep.ts';
import { deliverWebhooks } from './tasks/webhooks.ts';
import { createMetrics } from './telemetry/metrics.ts';

/** Longer than a load balancer's own, so that it is never the one left holding a closed connection. */
const KEEP_ALIVE_MS = 75_000;
/** How long the requests under way have to finish at a shutdown. */
const LAST_REQUESTS_MS = 3000;

export interface Service {
  url: string;
  /** Turns `/readyz` false and hands back the running tasks. Requests are still answered. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

/** Puts one instance together. Resolves once it listens, with its threads warm. */
export async function startService(settings: Settings, log: Logger): Promise<Service> {
  const backend = await openBackend(settings, log);
  const pool = startCrews(settings, log);
  const drainer = new AbortController();
  setMaxListeners(0, drainer.signal);
  const { store, queue } = backend;
  const metrics = createMetrics(LANES);
  const context: Context = {
    settings,
    store,
    queue,
    crews: pool.crews,
    log,
    metrics,
    draining: drainer.signal,
  };
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, createApp(context));
  const release = () => Promise.all([pool.close(), backend.close()]);

  try {
    await pool.warmUp();
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    await release();
    throw error;
  }

  const background = Promise.all([runTasks(context), keepUp(context), deliverWebhooks(context)]);
  async function drain() {
    drainer.abort();
    await background;
  }
  const { address, port } = server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(address) ? `[${address}]` : address}:${port}`,
    drain,
    async close() {
      await Promise.all([drain(), closeServer(server)]);
      await release();
    },
  };
}

async function closeServer(server: Server): Promise<void> {
  const sweeper = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), LAST_REQUESTS_MS);
  await once(server.close(), 'close');
  clearInterval(sweeper);
  clearTimeout(deadline);
}
