// A pool's thread, from the inside.
import { getHeapStatistics } from 'node:v8';
import { workerData } from 'piscina';
import { describeFault } from './faults.ts';
import { discard } from './garbage.ts';
import { giveWay } from './priority.ts';

/** What a thread can be asked to do. The pool itself calls `warmUp`, to have a thread load its code. */
export type JobTable = Record<string, (input: never) => unknown> & { warmUp(input: undefined): unknown };

export interface JobCall {
  name: string;
  input: unknown;
}

/** Any job may leave this much among its young objects, which V8 soon collects by itself. */
const ORDINARY_GROWTH_BYTES = 16 * 2 ** 20;

const heapBytes = () => getHeapStatistics().used_heap_size;

export function serveJobs(jobs: JobTable) {
  if (workerData.givesWay) giveWay();
  return async ({ name, input }: JobCall) => {
    const ordinaryBytes = heapBytes() + ORDINARY_GROWTH_BYTES;
    try {
      return { output: await jobs[name](input as never) };
    } catch (error) {
      return { fault: describeFault(error) };
    } finally {
      discard(Math.max(0, heapBytes() - ordinaryBytes));
    }
  };
}
