// A task in whatever file it comes. All that reads tables loads on demand, so that JSON tasks start fast.

import { TEXTS } from '../messages/index.ts';
import { type ReadOptions, readTask, unpack } from '../request/index.ts';
import type { LocatedTask } from './accept.ts';
import { toRemark } from './origins.ts';
import { type TableSettings, tableSettingsSchema } from './settings.ts';
import { sniffFormat, type UploadFormat } from './sniff.ts';

export type { TableSettings };

export interface UploadOptions extends ReadOptions {
  table?: TableSettings;
}

export interface AcceptedUpload extends LocatedTask {
  format: UploadFormat;
}

/** Reads JSON, an .xlsx workbook or a CSV file of locations. Throws an `InputError`. */
export async function readUpload(upload: Uint8Array, options: UploadOptions): Promise<AcceptedUpload> {
  const { language } = options;
  const bytes = unpack(upload, language);
  const format = sniffFormat(bytes, options.contentType);
  const settings = filledIn(options.table);
  if (format === 'json') {
    const accepted = readTask(bytes, options);
    const unused = Object.keys(settings).map((setting) =>
      toRemark({ wording: TEXTS.sheets.unusedSetting, place: { setting } }, language),
    );
    return {
      ...accepted,
      warnings: [...unused, ...accepted.warnings],
      format,
      locate: (warnings) => warnings,
    };
  }
  const { acceptCsv, acceptWorkbook } = await import('./accept.ts');
  const accepted =
    format === 'csv' ? acceptCsv(bytes, settings, options) : acceptWorkbook(bytes, settings, language);
  return { ...(await accepted), format };
}

/** A form sends its empty fields too, and a query holds more than these settings. */
function filledIn(settings: TableSettings = {}): TableSettings {
  const entries = Object.entries(settings).filter(([name]) =>
    Object.hasOwn(tableSettingsSchema.properties, name),
  );
  return Object.fromEntries(entries.map(([name, text]) => [name, text?.trim()]).filter(([, text]) => text));
}
