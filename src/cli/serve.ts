import { setTimeout as delay } from 'node:timers/promises';
import { startService } from '../service.ts';
import { readSettings } from '../settings/index.ts';
import { createLog } from '../telemetry/log.ts';
import { VERSION } from '../version.ts';

/** Under the ten seconds that Docker waits. Tasks not handed back by then are found by their lapsed locks. */
const SHUTDOWN_MS = 9000;

export async function serve(): Promise<void> {
  const settings = readSettings(process.env);
  const log = createLog(settings.logLevel, process.stdout);
  process.on('uncaughtExceptionMonitor', (error) => log.error('The process crashed', { error }));
  const service = await startService(settings, log);
  const signalled = nextSignal();
  log.info('Listening', { url: service.url, version: VERSION, solver_threads: settings.solverThreads });

  const signal = await signalled;
  log.info('Shutting down', { signal });
  setTimeout(() => {
    log.error('The shutdown took too long');
    process.exit(1);
  }, SHUTDOWN_MS).unref();
  // A load balancer needs a moment to see that /readyz has turned false. A person at a terminal does not.
  await Promise.all([service.drain(), delay(signal === 'SIGTERM' ? settings.shutdownDelayMs : 0)]);
  await service.close();
  log.info('Stopped');
}

/** The listeners stay: npm and a terminal may each pass on the same signal. */
const nextSignal = () => new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
