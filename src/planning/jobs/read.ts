import { fromJsonBytes } from '../../pool/bytes.ts';
import type { PlanningRequest } from '../../request/index.ts';
import { type AcceptedUpload, readUpload, type UploadOptions } from '../../sheets/index.ts';
import { acceptReading } from '../../sheets/stored/reading.ts';
import type { Wishes } from '../budget.ts';
import type { Upload } from '../upload.ts';

/** A stored table keeps the meaning that it was accepted with, whatever today's reader would make of the file. */
export async function read(
  { bytes, form, language, stored }: Upload,
  onTable?: UploadOptions['onTable'],
): Promise<AcceptedUpload> {
  if (!stored) return readUpload(bytes, { ...form, language, onTable });
  const { format, isReading } = stored;
  if (isReading) return { ...acceptReading(fromJsonBytes(bytes), language), format };
  const { acceptAsFirstRelease } = await import('../../sheets/stored/first-release.ts');
  return { ...(await acceptAsFirstRelease(bytes, format, { ...form, language })), format };
}

export function wishesOf({ extensions = {} }: PlanningRequest): Wishes {
  const { seed, searches, iterations, time_limit_s: timeLimitS } = extensions;
  return { seed, searches, iterations, timeLimitS };
}
