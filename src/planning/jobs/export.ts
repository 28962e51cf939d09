import {
  type ExportedFile,
  type ExportFormat,
  type ExportOptions,
  exportPlan,
  writeTemplate,
} from '../../exports/index.ts';
import { fromJsonBytes, share } from '../../pool/bytes.ts';
import type { PlanningResult } from '../result.ts';
import type { Upload } from '../upload.ts';
import { read } from './read.ts';

interface Export {
  upload: Upload;
  result: Uint8Array;
  format: ExportFormat;
  options: ExportOptions;
}

const shareFile = ({ bytes, contentType }: ExportedFile): ExportedFile => ({
  bytes: share(bytes),
  contentType,
});

export async function exportResult({ upload, result, format, options }: Export): Promise<ExportedFile> {
  const { scenario } = await read(upload);
  return shareFile(await exportPlan(format, scenario, fromJsonBytes<PlanningResult>(result), options));
}

export const exportTemplate = async (_nothing: undefined): Promise<ExportedFile> =>
  shareFile(await writeTemplate());
