import { constants, getPriority, setPriority } from 'node:os';

const NICENESS = 15;

/**
 * Lets the HTTP thread, and a database on the same machine, go ahead of the calling thread when cores are short.
 * Only Linux gives each thread a priority of its own: elsewhere the whole process would give way.
 */
export function giveWay(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it. Requests are then only slower under load.
  }
}
