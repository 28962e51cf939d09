import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { readSettings } from '../../src/settings/index.ts';
import { runCommand } from '../cli/run.ts';
import { ownServer } from '../http/client.ts';
import { readRecorded } from './stored-tasks.ts';
import { describeSurface } from './surface.ts';

test('every released route, field, metric, flag and export is still there', async () => {
  const { url } = await ownServer({ SOLVER_THREADS: '0' });
  const help = async (...words) => (await runCommand(words.join(' '))).stdout;
  const present = new Set(await describeSurface({ url, help, library }));
  const released = readRecorded('surface.txt').toString().trimEnd().split('\n');
  expect(released.filter((line) => !present.has(line))).toEqual([]);
});

const ROUTER = { ROUTER: 'valhalla', ROUTER_URL: 'http://127.0.0.1:8002' };

/** Each with a value that is not its default. */
const SETTINGS = {
  HOST: 'localhost',
  PORT: '81',
  API_KEYS: 'one,two',
  BANNED_API_KEYS: 'three',
  DATA_DIR: 'elsewhere',
  DATABASE_URL: 'postgres://127.0.0.1/roundsman',
  SOLVER_THREADS: '0',
  THREAD_MEMORY_MB: '64',
  MAX_BODY_MB: '0.5',
  SUBMITS_PER_MINUTE: '1',
  MAX_BACKLOG: '1',
  RETENTION_DAYS: '0.5',
  SHUTDOWN_DELAY_S: '5',
  WEBHOOK_HOSTS: 'hooks.test:8443',
  WEBHOOK_SECRET: 'secret',
  LOG_LEVEL: 'http',
  MAP_TILES_URL: 'off',
  MAP_TILES_CREDIT: 'Our own map',
  ROUTER: 'osrm',
  ROUTER_URL: 'http://127.0.0.1:5000',
  ROUTER_URL_DRIVING: 'http://127.0.0.1:5001',
  ROUTER_URL_TRUCK: 'http://127.0.0.1:5002',
  ROUTER_URL_WALKING: 'http://127.0.0.1:5003',
  ROUTER_URL_BICYCLE: 'http://127.0.0.1:5004',
  ROUTER_TILE_SIZE: '7',
  ROUTER_CONCURRENCY: '7',
  ROUTER_TIMEOUT_S: '7',
  ROUTER_RETRIES: '7',
  ROUTER_SNAP_M: '7',
  ROUTER_FULL_MATRIX_LOCATIONS: '7',
  ROUTER_CACHE_MB: '7',
  ROUTER_CACHE_DAYS: '1',
};

test.for(Object.entries(SETTINGS))('the released setting %s still has an effect', ([name, value]) => {
  expect(readSettings(ROUTER)).toEqual(readSettings(ROUTER));
  expect(readSettings({ ...ROUTER, [name]: value })).not.toEqual(readSettings(ROUTER));
});

test('the released setting ALLOW_ANONYMOUS still has an effect', () => {
  expect(() => readSettings({ HOST: '0.0.0.0' })).toThrow();
  expect(() => readSettings({ HOST: '0.0.0.0', ALLOW_ANONYMOUS: 'true' })).not.toThrow();
});
