import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const makeFolder = () => mkdtemp(join(tmpdir(), 'roundsman-'));

export const removeFolder = (folder) => rm(folder, { recursive: true, force: true });

/** An empty folder that lasts as long as the running test. */
export async function scratchFolder() {
  const folder = await makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}
