import type { Instance } from '../../test/system/cluster/support/instance.ts';
import { makeTask } from '../../test/system/cluster/support/tasks.ts';
import { type Part, range, timeSeconds, waitForCompleted, withService } from './rig.ts';

const TASKS = 8;
const SHOPS = 100;
const ITERATIONS = 80_000;
/** Each thread's first tasks run on code that is not yet optimised. */
const WARM_UP_TASKS = 1;

async function timeBacklog(instances: Instance[]): Promise<number> {
  let submitted = 0;
  async function solve(count: number) {
    for (const seed of range(count)) {
      const { client } = instances[seed % instances.length];
      await client.submit(makeTask(SHOPS, { seed, searches: 1, iterations: ITERATIONS }));
    }
    submitted += count;
    await waitForCompleted(instances, submitted);
  }
  await solve(WARM_UP_TASKS * instances.length);
  return timeSeconds(() => solve(TASKS));
}

export const scaling: Part = {
  title: `One-thread instances on ${TASKS} tasks of ${SHOPS} shops and ${ITERATIONS} iterations`,
  async measure(postgres) {
    const time = (instances: number) =>
      withService(postgres, { store: 'PostgreSQL', instances, threads: 1 }, timeBacklog);
    const times = [await time(1), await time(2)];
    return times.map((seconds, index) => ({
      instances: index + 1,
      seconds: seconds.toFixed(1),
      'speed-up': (times[0] / seconds).toFixed(2),
    }));
  },
};
