// The room on the store's disk. SQLite needs some even to delete, so a little is held back in a file of its own.
import { randomBytes } from 'node:crypto';
import { appendFileSync, rmSync, statfsSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const MEGABYTE = 2 ** 20;
const RESERVE_BYTES = 8 * MEGABYTE;
const DRAW_BYTES = 2 * MEGABYTE;
/** No document may take the last of the disk: running tasks still have their small writes to make. */
const MARGIN_BYTES = 4 * MEGABYTE;

export function freeBytes(folder: string): number {
  const { blocks, bavail, bsize } = statfsSync(folder);
  // Some virtual file systems give no figures.
  return blocks === 0 ? Infinity : bavail * bsize;
}

/** False if the disk refuses the write. */
function succeeds(write: () => void): boolean {
  try {
    write();
    return true;
  } catch {
    return false;
  }
}

export class Disk {
  readonly #folder: string;
  readonly #reserve: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.#reserve = join(folder, 'roundsman.reserve');
  }

  /** Makes the reserve whole first. The bytes count twice, as they pass through the log on their way to the file. */
  hasRoomFor(bytes: number): boolean {
    const missing = Math.max(0, RESERVE_BYTES - this.#reserved());
    const spare = freeBytes(this.#folder) - missing - MARGIN_BYTES;
    if (spare < 0) return false;
    // Zeros would take no room on a disk that compresses.
    if (missing > 0 && !succeeds(() => appendFileSync(this.#reserve, randomBytes(missing)))) return false;
    return spare >= 2 * bytes;
  }

  /** Finds what the free bytes do not show, such as a quota or a failing disk. */
  takesWrites(): boolean {
    const probe = join(this.#folder, 'roundsman.probe');
    const written = succeeds(() => writeFileSync(probe, randomBytes(MEGABYTE), { flush: true }));
    return succeeds(() => rmSync(probe, { force: true })) && written;
  }

  /** Gives part of the reserve back to the disk. False once none is left. */
  draw(): boolean {
    const reserved = this.#reserved();
    return reserved > 0 && succeeds(() => truncateSync(this.#reserve, Math.max(0, reserved - DRAW_BYTES)));
  }

  #reserved(): number {
    return statSync(this.#reserve, { throwIfNoEntry: false })?.size ?? 0;
  }
}
