// What the pool's threads run.

import { serveJobs } from '../pool/serve-jobs.ts';
import { placeUpload, recallAddresses, rememberAddresses } from './jobs/addresses.ts';
import { exportResult, exportTemplate, outlineUpload } from './jobs/export.ts';
import { admit, normalise, validate } from './jobs/inspect.ts';
import { reportPartial } from './jobs/partial.ts';
import { replan } from './jobs/replan.ts';
import { conclude, prepare, search } from './jobs/solve.ts';
import { suggest } from './jobs/suggest.ts';
import { warmUp } from './jobs/warm-up.ts';

const jobs = {
  admit,
  validate,
  normalise,
  recallAddresses,
  rememberAddresses,
  placeUpload,
  prepare,
  search,
  conclude,
  reportPartial,
  exportResult,
  exportTemplate,
  outlineUpload,
  suggest,
  replan,
  warmUp,
};

export type Jobs = typeof jobs;

export default serveJobs(jobs);
