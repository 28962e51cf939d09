import { execFileSync } from 'node:child_process';
import { afterAll, describe } from 'vitest';
import { describeStoredTasks, readRecorded } from '../../released/stored-tasks.ts';
import { type Postgres, postgresProgram, startPostgres } from './support/postgres.ts';

describe('the dump of the PostgreSQL store that release 0.1.0 left when it was killed', () => {
  let postgres: Postgres | undefined;
  afterAll(() => postgres?.close());

  describeStoredTasks('postgres', async () => {
    postgres = await startPostgres();
    const DATABASE_URL = await postgres.createDatabase();
    const input = readRecorded('postgres.dump');
    execFileSync(await postgresProgram('pg_restore'), ['--no-owner', `--dbname=${DATABASE_URL}`], { input });
    return { DATABASE_URL };
  });
});
