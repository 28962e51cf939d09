// A finished plan as a file. Each writer loads when it is first used, and makes its rows one at a time.
import type { Language } from '../messages/index.ts';
import { encodeInBlocks } from '../sheets/blocks.ts';
import type { Outline } from './outline.ts';
import { type ExportedPlan, type ExportedResult, selectPlan } from './plan.ts';

export { type Outline, outlineOf } from './outline.ts';
export { UnknownEmployeeError } from './plan.ts';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'geojson', 'ics', 'html'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const CONTENT_TYPES: Record<ExportFormat, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  geojson: 'application/geo+json',
  ics: 'text/calendar; charset=utf-8',
  html: 'text/html; charset=utf-8',
};

export interface ExportOptions {
  /** Narrows the export to one person. A numeric id is given as its text. */
  employeeId?: string;
  /** Of a calendar's events and of the route sheets. */
  language?: Language;
  /** When the plan was made, by default now: of two events with one id, a calendar keeps the later. */
  createdAt?: Date;
}

export interface ExportedFile {
  bytes: Uint8Array;
  contentType: string;
}

/** Throws `UnknownEmployeeError` for an `employeeId` that the task does not have. */
export async function exportPlan(
  format: ExportFormat,
  outline: Outline,
  result: ExportedResult,
  options: ExportOptions = {},
): Promise<ExportedFile> {
  const blocks = await write(format, selectPlan(outline, result, options.employeeId), options);
  return { bytes: Buffer.concat([...blocks]), contentType: CONTENT_TYPES[format] };
}

/** The workbook that a new task can start from. */
export async function writeTemplate(): Promise<ExportedFile> {
  const { writeTemplateWorkbook } = await import('../sheets/template.ts');
  return { bytes: Buffer.concat(writeTemplateWorkbook()), contentType: CONTENT_TYPES.xlsx };
}

async function write(
  format: ExportFormat,
  plan: ExportedPlan,
  { language = 'en', createdAt = new Date() }: ExportOptions,
): Promise<Iterable<Uint8Array>> {
  switch (format) {
    case 'xlsx':
      return (await import('./workbook.ts')).writePlanWorkbook(plan, language);
    case 'csv':
      return encodeInBlocks((await import('./csv.ts')).writeCsv(plan));
    case 'geojson':
      return encodeInBlocks((await import('./geojson.ts')).writeGeoJson(plan));
    case 'ics':
      return encodeInBlocks((await import('./icalendar.ts')).writeCalendar(plan, language, createdAt));
    case 'html':
      return encodeInBlocks((await import('./route-sheet/page.ts')).writeRouteSheetPage(plan, language));
  }
}
