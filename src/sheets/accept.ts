// From a table's draft to an accepted task, with every fault and warning told by its cell.

import { type Language, MESSAGES } from '../messages/index.ts';
import { type AcceptedTask, acceptRequest, type Fault, InputError, type Warning } from '../request/index.ts';
import type { Draft } from './assemble/draft.ts';
import { statedConventions } from './assemble/from-settings.ts';
import { Findings, SheetError } from './notes.ts';
import { Origins, toRemark } from './origins.ts';
import type { TableSettings } from './settings.ts';

export interface LocatedTask extends AcceptedTask {
  /** Tells later warnings about the task, such as a plan's, by sheet, row and column too. */
  locate(warnings: Warning[]): Warning[];
  /** Only a table has them. */
  origins?: Origins;
}

export async function accept(
  settings: TableSettings,
  language: Language,
  assemble: (draft: Draft) => Promise<void>,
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
    await assemble(draft);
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
