import { afterEach, beforeEach, describe } from 'vitest';
import { describeChains } from './chains.ts';
import { describeKeeping } from './keeping.ts';
import { describeQueue, LOCK_MS } from './queue.ts';
import { describeRuns } from './runs.ts';

/**
 * What every backend must do. `provide()` is called for each test, and gives an empty database as
 * `{ open(lockMs), dispose() }`; each `open` is one more instance on it.
 */
export function describeBackend(name, provide) {
  describe(name, () => {
    const opened = new Set();
    let database: Awaited<ReturnType<typeof provide>>;

    async function open() {
      const backend = await database.open(LOCK_MS);
      opened.add(backend);
      return { ...backend, close: () => opened.delete(backend) && backend.close() };
    }

    beforeEach(async () => {
      database = await provide();
    });
    afterEach(async () => {
      await Promise.all([...opened].map((backend) => backend.close()));
      opened.clear();
      await database.dispose();
    });

    describeKeeping(open);
    describeChains(open);
    describeRuns(open);
    describeQueue(open);
  });
}
