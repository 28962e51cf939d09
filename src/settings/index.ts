import { BlockList, isIPv6 } from 'node:net';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { Environment, type Variables } from './environment.ts';
import { type GeocoderName, isGeocoderName, readGeocoder } from './geocoder.ts';
import { readRouterSettings } from './router.ts';
import { readTiles } from './tiles.ts';

const DAY_MS = 86_400_000;
const MAX_THREADS = 256;

const LOG_LEVELS = ['error', 'warn', 'info', 'http'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Its message has one fault a line. It never repeats a value that may be secret. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

export type Settings = ReturnType<typeof readSettings>;

export function readSettings(variables: Variables) {
  return readChecked(variables, (environment) => ({
    ...readSolving(environment),
    ...readAccess(environment),
    port: environment.integer('PORT', 8080, 0, 65_535),
    databaseUrl: readDatabaseUrl(environment),
    maxBodyBytes: Math.floor(environment.number('MAX_BODY_MB', 128, 0.01, 128) * 2 ** 20),
    uploadMemoryBytes: environment.number('UPLOAD_MEMORY_MB', 128, 1, 65_536) * 2 ** 20,
    uploadPatienceMs: environment.number('UPLOAD_PATIENCE_S', 30, 0.01, 120) * 1000,
    submitsPerMinute: environment.integer('SUBMITS_PER_MINUTE', 6000, 1, 1e9),
    maxBacklog: environment.integer('MAX_BACKLOG', 10_000, 1, 1e6),
    retentionMs: Math.round(environment.number('RETENTION_DAYS', 30, 0.00001, 36_500) * DAY_MS),
    shutdownDelayMs: environment.number('SHUTDOWN_DELAY_S', 2, 0, 5) * 1000,
    webhookHosts: readWebhookHosts(environment),
    webhookSecret: environment.text('WEBHOOK_SECRET'),
    logLevel: environment.choice('LOG_LEVEL', 'info', LOG_LEVELS),
    tiles: readTiles(environment),
  }));
}

/** The part that `roundsman solve` needs too. */
export const readSolvingSettings = (variables: Variables) => readChecked(variables, readSolving);

export interface GeocoderOptions {
  name: GeocoderName;
  url: string;
  /** By default, 1. */
  callsPerSecond?: number;
  /** A file that keeps the answers from one call to the next. By default, none is written. */
  cacheFile?: string;
}

/** For the library. The variables belong to its program, so a GEOCODER that is not ours is no fault. */
export function readGeocoderOptions(options: GeocoderOptions | undefined, variables: Variables) {
  const chosen = options
    ? {
        GEOCODER: options.name,
        GEOCODER_URL: options.url,
        GEOCODER_CALLS_PER_S: options.callsPerSecond?.toString(),
      }
    : variables;
  if (!options && !(variables.GEOCODER_URL && isGeocoderName(variables.GEOCODER))) return undefined;
  return readChecked(chosen, (environment) => readGeocoder(environment, options?.cacheFile));
}

function readChecked<Value>(variables: Variables, read: (environment: Environment) => Value): Value {
  const environment = new Environment(variables);
  const value = read(environment);
  if (environment.faults.length > 0) throw new SettingsError(environment.faults.join('\n'));
  return value;
}

function readSolving(environment: Environment) {
  const dataDir = resolve(environment.text('DATA_DIR') ?? 'data');
  const roads = {
    router: environment.read(readRouterSettings),
    cacheFile: join(dataDir, 'roads-cache.sqlite'),
    geocoder: readGeocoder(environment, join(dataDir, 'addresses-cache.sqlite')),
  };
  const cores = Math.min(availableParallelism(), MAX_THREADS);
  return {
    dataDir,
    roads,
    solverThreads: environment.integer('SOLVER_THREADS', cores, 0, MAX_THREADS),
    threadMemoryMb: environment.integer('THREAD_MEMORY_MB', 2048, 32, 65_536),
  };
}

function readAccess(environment: Environment) {
  const host = environment.text('HOST') ?? '127.0.0.1';
  const apiKeys = environment.list('API_KEYS');
  const anonymous = environment.choice('ALLOW_ANONYMOUS', 'false', ['true', 'false']) === 'true';
  if (apiKeys.length === 0 && !anonymous && !isLoopback(host)) {
    environment.faults.push(
      `HOST is ${host}, where others could reach the server without a key. Set API_KEYS, or ALLOW_ANONYMOUS=true.`,
    );
  }
  return {
    host,
    apiKeys,
    bannedApiKeys: environment.list('BANNED_API_KEYS'),
    guardsAgainstPages: apiKeys.length === 0 && isLoopback(host),
    allowedHosts: readAllowedHosts(environment),
  };
}

/** Spelt as a parsed URL spells them. */
function readAllowedHosts(environment: Environment): string[] {
  return environment.list('ALLOWED_HOSTS').map((entry) => {
    const url = /^(\[[^\]]+\]|[^:/@*?#]+)$/.test(entry) ? URL.parse(`http://${entry}`) : null;
    if (!url) environment.faults.push('ALLOWED_HOSTS must list host names, with no scheme, port, path or *.');
    return url?.hostname.replace(/\.$/, '') ?? '';
  });
}

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host.toLowerCase() === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

function readDatabaseUrl(environment: Environment): string | undefined {
  const url = environment.text('DATABASE_URL');
  if (url && !/^postgres(ql)?:\/\//.test(url)) {
    environment.faults.push('DATABASE_URL must look like postgres://user:password@host:5432/database.');
  }
  return url;
}

/** Each as `host` or `host:port`, spelt as a parsed URL spells it. */
function readWebhookHosts(environment: Environment): string[] {
  return environment.list('WEBHOOK_HOSTS').map((entry) => {
    const [, host, port = ''] = /^(\[[^\]]+\]|[^:/@*?#]+)(:\d{1,5})?$/.exec(entry) ?? [];
    const url = host ? URL.parse(`http://${host}`) : null;
    if (!url)
      environment.faults.push('WEBHOOK_HOSTS must list host or host:port, with no scheme, path or *.');
    return `${url?.hostname}${port}`;
  });
}
