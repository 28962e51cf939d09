import type { Logger } from 'winston';
import { pause } from '../pause.ts';
import type { Session } from './session.ts';

const FIRST_LOOK_MS = 1000;
const LOOK_MS = 10_000;

/** The sessions that hold up any of this program's, such as that of `pg_dump`. */
const BLOCKERS = `
  SELECT DISTINCT blocker.pid, blocker.application_name AS application
  FROM pg_stat_activity AS waiter
  JOIN pg_stat_activity AS blocker ON blocker.pid = ANY (pg_blocking_pids(waiter.pid))
  WHERE waiter.datname = current_database() AND waiter.application_name = current_setting('application_name')`;

/** Logs whom the database waits for, for as long as `work` lasts. `sql` needs a connection to spare. */
export async function reportWaits(sql: Session, log: Logger, work: () => Promise<void>): Promise<void> {
  const done = new AbortController();
  async function watch() {
    await pause(FIRST_LOOK_MS, done.signal);
    while (!done.signal.aborted) {
      // If the database does not answer, `work` fails and says why.
      const blockers = await sql.all(BLOCKERS).catch(() => []);
      if (!done.signal.aborted) log.warn('Waiting for the database', { blocked_by: blockers });
      await pause(LOOK_MS, done.signal);
    }
  }
  void watch();
  await work().finally(() => done.abort());
}
