import type { Language } from '../messages/index.ts';
import type { TableSettings } from '../sheets/settings.ts';

export type UploadFormat = 'json' | 'xlsx' | 'csv';

/** What is needed beside the bytes to read an upload, the same way each time. */
export interface UploadForm {
  contentType?: string;
  table?: TableSettings;
}

/** A task as it was sent: JSON, a workbook or CSV. The bytes lie in shared memory. */
export interface Upload {
  bytes: Uint8Array;
  form: UploadForm;
  language: Language;
}
