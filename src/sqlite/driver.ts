// Which SQLite is used. Both choices have the API of `node:sqlite`, and neither has to be compiled.
import { createRequire } from 'node:module';
import type * as Driver from '@photostructure/sqlite';

/** Before this release, a checkpoint that races a writer can lose committed data: SQLite's "WAL-reset bug". */
const FIRST_SAFE_VERSION = '3.51.3';

export const isSafeVersion = (version: string): boolean =>
  version.localeCompare(FIRST_SAFE_VERSION, 'en', { numeric: true }) >= 0;

/**
 * Node's own is preferred: it gets SQLite's fixes with Node's, and it survives the end of a thread in the
 * middle of a call, where the package aborts the process. Node 20 has none.
 */
function loadDriver(): typeof Driver {
  const own = isSafeVersion(process.versions.sqlite ?? '0') && process.getBuiltinModule('node:sqlite');
  return own || createRequire(import.meta.url)('@photostructure/sqlite');
}

export const { DatabaseSync } = loadDriver();
export type Database = Driver.DatabaseSyncInstance;
export type Statement = Driver.StatementSyncInstance;
