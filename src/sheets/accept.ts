// From a workbook or a CSV file to an accepted task, with every fault and warning told by its cell.

import { type Language, MESSAGES, TEXTS } from '../messages/index.ts';
import {
  type AcceptedTask,
  acceptRequest,
  type Fault,
  InputError,
  type ReadOptions,
  type Warning,
} from '../request/index.ts';
import type { Draft } from './assemble/draft.ts';
import { statedConventions } from './assemble/from-settings.ts';
import { assembleRequest, type Sheets } from './assemble/request.ts';
import { chooseSheets, withLocations } from './choose-sheets.ts';
import { decodeCsv, warnOfEncoding } from './csv/decode.ts';
import { Findings, SheetError } from './notes.ts';
import { Origins, toRemark } from './origins.ts';
import { rowsToRead, withinRowLimit } from './row-limit.ts';
import type { TableSettings } from './settings.ts';
import { locationColumns } from './vocabularies.ts';

export interface LocatedTask extends AcceptedTask {
  /** Tells later warnings about the task, such as a plan's, by sheet, row and column too. */
  locate(warnings: Warning[]): Warning[];
  /** Only a table has them. */
  origins?: Origins;
}

export async function acceptWorkbook(
  bytes: Uint8Array,
  settings: TableSettings,
  language: Language,
): Promise<LocatedTask> {
  const { openWorkbook } = await import('./xlsx/read.ts');
  return accept(async (findings) => chooseSheets(await openWorkbook(bytes), findings), settings, language);
}

export async function acceptCsv(
  bytes: Uint8Array,
  settings: TableSettings,
  options: ReadOptions,
): Promise<LocatedTask> {
  const { readCsv } = await import('./csv/read.ts');
  const readSheets = (findings: Findings): Sheets => {
    const { text, isDoubtful } = decodeCsv(bytes, options, settings.encoding);
    const locations = readCsv(text, locationColumns(false), rowsToRead('locations'), findings);
    if (!locations) throw new SheetError('unreadable', TEXTS.sheets.noLocations);
    if (isDoubtful) warnOfEncoding(locations, findings);
    return withLocations({ locations: withinRowLimit('locations', locations) });
  };
  return accept(readSheets, settings, options.language);
}

export async function accept(
  readSheets: (findings: Findings) => Sheets | Promise<Sheets>,
  settings: TableSettings,
  language: Language,
): Promise<LocatedTask> {
  const findings = new Findings();
  const origins = new Origins();
  const locate = (warnings: Warning[]): Warning[] => origins.translate(warnings, language);
  try {
    const draft: Draft = {
      request: { options: {} },
      origins,
      findings,
      stated: statedConventions(settings, findings),
    };
    assembleRequest(await readSheets(findings), settings, draft);
    findings.throwIfFaulty();
    const accepted = acceptRequest(draft.request, language);
    const ownWarnings = findings.warnings.map((note) => toRemark(note, language));
    return { ...accepted, warnings: [...ownWarnings, ...locate(accepted.warnings)], locate, origins };
  } catch (error) {
    if (error instanceof SheetError) {
      throw refusal(
        error.kind,
        error.notes.map((note) => toRemark(note, language)),
        language,
      );
    }
    if (error instanceof InputError && error.details.length > 0)
      throw refusal(error.kind, locate(error.details), language);
    throw error;
  }
}

function refusal(kind: InputError['kind'], faults: Fault[], language: Language): InputError {
  const [{ message }] = faults;
  if (kind !== 'invalid') return new InputError(kind, message);
  return new InputError(kind, MESSAGES[language].summaries.invalid(message, faults.length - 1), faults);
}
