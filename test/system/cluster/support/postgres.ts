import { execFile } from 'node:child_process';
import { chown, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { Daemon, freePort } from './daemon.ts';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';
/** PostgreSQL refuses to run as root. */
export const POSTGRES_USER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

export async function query(url: string, sql: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

export async function postgresProgram(name: string): Promise<string> {
  const newest = Math.max(...(await readdir(DEBIAN_VERSIONS)).map(Number));
  return join(DEBIAN_VERSIONS, String(newest), 'bin', name);
}

/** A server of its own, in a temporary folder, on loopback. */
export async function startPostgres() {
  const folder = await mkdtemp(join(tmpdir(), 'roundsman-postgres-'));
  const user = POSTGRES_USER;
  if (user) await chown(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: {} };
  const setup = ['--username=roundsman', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'];
  await promisify(execFile)(await postgresProgram('initdb'), [...setup, folder], options);

  const port = await freePort();
  const urlOf = (database: string) => `postgres://roundsman@127.0.0.1:${port}/${database}`;
  const args = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const launch = async () =>
    new Daemon(await postgresProgram('postgres'), args, options, 'SIGQUIT').ready(() =>
      query(urlOf('postgres'), 'SELECT 1'),
    );
  let server = await launch();
  let databases = 0;

  return {
    /** Gives the address of an empty database. */
    async createDatabase(clauses = ''): Promise<string> {
      const name = `database_${++databases}`;
      await query(urlOf('postgres'), `CREATE DATABASE ${name} ${clauses}`);
      return urlOf(name);
    },
    /** Without a checkpoint or a word to its clients: the next start recovers from the log. */
    crash: () => server.kill(),
    async start() {
      server = await launch();
    },
    async close() {
      await server.kill();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
