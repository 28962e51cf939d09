import type { PlanningRequest } from '../../request/index.ts';
import { readUpload } from '../../sheets/index.ts';
import type { Wishes } from '../budget.ts';
import type { Upload } from '../upload.ts';

export const read = ({ bytes, form, language }: Upload) => readUpload(bytes, { ...form, language });

export function wishesOf({ extensions = {} }: PlanningRequest): Wishes {
  const { seed, searches, iterations, time_limit_s: timeLimitS } = extensions;
  return { seed, searches, iterations, timeLimitS };
}
