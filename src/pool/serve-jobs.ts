// A pool's thread, from the inside.
import { workerData } from 'piscina';
import { describeFault } from './faults.ts';
import { giveWay } from './priority.ts';

/** What a thread can be asked to do. The pool itself calls `warmUp`, to have a thread load its code. */
export type JobTable = Record<string, (input: never) => unknown> & { warmUp(input: undefined): unknown };

export interface JobCall {
  name: string;
  input: unknown;
}

export function serveJobs(jobs: JobTable) {
  if (workerData.givesWay) giveWay();
  return async ({ name, input }: JobCall) => {
    try {
      return { output: await jobs[name](input as never) };
    } catch (error) {
      return { fault: describeFault(error) };
    }
  };
}
