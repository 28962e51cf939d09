import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { scratchFolder } from '../../../support/folder.ts';
import { startInstance } from './instance.ts';
import { startPostgres } from './postgres.ts';
import { startProxy } from './proxy.ts';

/** Gives a test file a PostgreSQL server, and each test an empty database. What a test starts ends with it. */
export function useCluster() {
  const cluster = {
    postgres: undefined,
    databaseUrl: '',

    async start(variables = {}) {
      const DATA_DIR = await scratchFolder();
      const starting = startInstance({ DATABASE_URL: cluster.databaseUrl, DATA_DIR, ...variables });
      onTestFinished(() => starting.then((instance) => instance.kill()));
      return starting;
    },

    startMany: (count, variables = {}) =>
      Promise.all(Array.from({ length: count }, () => cluster.start(variables))),

    async startProxy() {
      const proxy = await startProxy(cluster.databaseUrl);
      onTestFinished(proxy.close);
      return proxy;
    },
  };

  beforeAll(async () => {
    cluster.postgres = await startPostgres();
  });
  beforeEach(async () => {
    cluster.databaseUrl = await cluster.postgres.createDatabase();
  });
  afterAll(() => cluster.postgres?.close());
  return cluster;
}
