import {
  type ExportedFile,
  type ExportFormat,
  type ExportOptions,
  exportPlan,
  type Outline,
  outlineOf,
  writeTemplate,
} from '../../exports/index.ts';
import { fromJsonBytes, share, toJsonBytes } from '../../pool/bytes.ts';
import type { PlanningResult } from '../result.ts';
import type { Upload } from '../upload.ts';
import { read } from './read.ts';

/** The outline and the result are JSON, as they are stored. */
interface Export {
  outline: Uint8Array;
  result: Uint8Array;
  format: ExportFormat;
  options: ExportOptions;
}

const shareFile = ({ bytes, contentType }: ExportedFile) => ({
  bytes: share(bytes),
  contentType,
});

export async function exportResult({ outline, result, format, options }: Export) {
  const plan = fromJsonBytes<PlanningResult>(result);
  return shareFile(await exportPlan(format, fromJsonBytes<Outline>(outline), plan, options));
}

/** For a task that version 0.1.0 completed, which stored no outline. */
export const outlineUpload = async (upload: Upload): Promise<Uint8Array> =>
  toJsonBytes(outlineOf(await read(upload)));

export const exportTemplate = async (_nothing: undefined) => shareFile(await writeTemplate());
