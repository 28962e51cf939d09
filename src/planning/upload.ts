import type { Language } from '../messages/index.ts';
import type { TableSettings } from '../sheets/settings.ts';

export type UploadFormat = 'json' | 'xlsx' | 'csv';

/** What is needed beside the bytes to read an upload, the same way each time. */
export interface UploadForm {
  contentType?: string;
  table?: TableSettings;
}

/** A task as it was sent (JSON, a workbook or CSV), or as it was stored. The bytes lie in shared memory. */
export interface Upload {
  bytes: Uint8Array;
  form: UploadForm;
  language: Language;
  /** For a stored table, and a task whose addresses were looked up. The bytes are its reading or, from release 0.1.0, which kept none, the file. */
  stored?: { format: UploadFormat; isReading: true } | { format: 'csv' | 'xlsx'; isReading: false };
}
