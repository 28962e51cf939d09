// Gives the pages of erased data back to the disk. None of this runs inside a transaction.
import type { Connection } from '../../sqlite/connection.ts';

/** One megabyte, which the reserve can always hold. */
const STEP_PAGES = 256;

/** False if a reader, such as a backup, still needs the log. */
export function emptyLog(sql: Connection): boolean {
  return sql.one<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)').busy === 0;
}

export const canShrink = (sql: Connection): boolean => sql.number('PRAGMA auto_vacuum') !== 0;

export const usedBytes = (sql: Connection): number =>
  sql.number(
    'SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size',
  );

/** Writes the file anew, in the form that can shrink. Release 0.1.0 did not use that, but reads it. */
export function rebuild(sql: Connection): void {
  sql.execute('PRAGMA auto_vacuum = INCREMENTAL; VACUUM');
  emptyLog(sql);
}

/** One step, after which no erased data lingers in the log. True if there is more to do. */
export function shrink(sql: Connection): boolean {
  sql.execute(`PRAGMA incremental_vacuum(${STEP_PAGES})`);
  return emptyLog(sql) && canShrink(sql) && sql.number('PRAGMA freelist_count') > 0;
}
