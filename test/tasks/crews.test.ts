import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Switchboard } from '../../src/planning/switchboard.ts';
import { toJsonBytes } from '../../src/pool/bytes.ts';
import { readSettings } from '../../src/settings/index.ts';
import { startCrews } from '../../src/tasks/crews.ts';
import { createLog } from '../../src/telemetry/log.ts';
import { weekTask } from '../http/tasks.ts';
import { serveOnLoopback } from '../travel/support/loopback.ts';

test('while large requests hold all their threads, a small one finds a thread ready', async () => {
  const silent = await serveOnLoopback(() => new Promise(() => {}));
  const settings = readSettings({ SOLVER_THREADS: '0', ROUTER: 'osrm', ROUTER_URL: silent.url });
  const { crews, warmUp, close } = startCrews(settings, createLog('error', new PassThrough()));
  onTestFinished(() => Promise.all([close(), silent.close()]));
  await warmUp();

  const upload = { bytes: toJsonBytes(weekTask()), form: {}, language: 'en' };
  const input = { upload, roads: { router: settings.roads.router }, cells: new Switchboard().cells };
  for (let count = 0; count < crews.large_requests.threads; count++) {
    crews.large_requests.run('prepare', input).catch(() => {});
  }
  await setImmediate();
  expect(crews.large_requests.busy).toBe(crews.large_requests.threads);

  const started = [];
  const note = (thread) => started.push(thread.threadId);
  process.on('worker', note);
  await crews.small_requests.run('admit', { upload, roads: {} });
  process.off('worker', note);
  expect(started).toEqual([]);
});
