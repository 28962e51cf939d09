/** SQLite's result codes for trouble with the file, and the text that it gives for each. */
const FILE_FAULTS = [
  { kind: 'locked', code: 5, text: 'database is locked' },
  { kind: 'locked', code: 6, text: 'database table is locked' },
  { kind: 'read-only', code: 8, text: 'attempt to write a readonly database' },
  { kind: 'disk', code: 10, text: 'disk I/O error' },
  { kind: 'damaged', code: 11, text: 'database disk image is malformed' },
  { kind: 'full', code: 13, text: 'database or disk is full' },
  { kind: 'unopened', code: 14, text: 'unable to open database file' },
  { kind: 'damaged', code: 26, text: 'file is not a database' },
] as const;

export type FileFault = (typeof FILE_FAULTS)[number]['kind'];

/** Undefined unless the file is at fault, rather than the statement. */
export function fileFaultOf(error: unknown): FileFault | undefined {
  if (!(error instanceof Error && 'code' in error && error.code === 'ERR_SQLITE_ERROR')) return undefined;
  // The low byte is the primary code. The package's `all()` gives no code, but only the text.
  const primary = 'errcode' in error ? Number(error.errcode) & 0xff : undefined;
  return FILE_FAULTS.find(({ code, text }) => code === primary || text === error.message)?.kind;
}
