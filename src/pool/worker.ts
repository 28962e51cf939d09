import { workerData } from 'piscina';
import { exportResult, exportTemplate } from '../planning/jobs/export.ts';
import { admit, normalise, validate } from '../planning/jobs/inspect.ts';
import { reportPartial } from '../planning/jobs/partial.ts';
import { conclude, prepare, search } from '../planning/jobs/solve.ts';
import { suggest } from '../planning/jobs/suggest.ts';
import { warmUp } from '../planning/jobs/warm-up.ts';
import { describeFault } from './faults.ts';
import { giveWay } from './priority.ts';

if (workerData.givesWay) giveWay();

const jobs = {
  admit,
  validate,
  normalise,
  prepare,
  search,
  conclude,
  reportPartial,
  exportResult,
  exportTemplate,
  suggest,
  warmUp,
};

export type Jobs = typeof jobs;

export interface JobCall {
  name: keyof Jobs;
  input: unknown;
}

export default async function work({ name, input }: JobCall) {
  try {
    return { output: await jobs[name](input as never) };
  } catch (error) {
    return { fault: describeFault(error) };
  }
}
