// A task in whatever file it comes. All that reads tables loads on demand, so that JSON tasks start fast.

import { TEXTS } from '../messages/index.ts';
import { readTask, unpack } from '../request/index.ts';
import type { LocatedTask } from './accept.ts';
import { toRemark } from './origins.ts';
import type { FileOptions } from './read-file.ts';
import { RULE_SETTINGS, type TableSettings, tableSettingsSchema } from './settings.ts';
import { sniffFormat, type UploadFormat } from './sniff.ts';

export type { TableSettings };

export interface UploadOptions extends FileOptions {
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
  if (format !== 'json') {
    const { acceptFile } = await import('./read-file.ts');
    return { ...(await acceptFile(bytes, format, settings, options)), format };
  }
  const unused = Object.keys(settings).filter((setting) => !Object.hasOwn(RULE_SETTINGS, setting));
  const accepted =
    unused.length === Object.keys(settings).length
      ? readTask(bytes, options)
      : await (await import('./json-with-rules.ts')).readTaskWithRules(bytes, settings, options);
  const remarks = unused.map((setting) =>
    toRemark({ wording: TEXTS.sheets.unusedSetting, place: { setting } }, language),
  );
  return {
    ...accepted,
    warnings: [...remarks, ...accepted.warnings],
    format,
    locate: (warnings) => warnings,
  };
}

/** A form sends its empty fields too, and a query holds more than these settings. */
function filledIn(settings: TableSettings = {}): TableSettings {
  const entries = Object.entries(settings).filter(([name]) =>
    Object.hasOwn(tableSettingsSchema.properties, name),
  );
  return Object.fromEntries(entries.map(([name, text]) => [name, text?.trim()]).filter(([, text]) => text));
}
