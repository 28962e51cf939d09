// From a body to a scenario: decode, normalise, validate, interpret.
import type { Scenario, Travel } from '../../solver/model/index.ts';
import type { Language } from '../messages/index.ts';
import { placeLocations } from './addresses.ts';
import { warnOfIdleFields } from './checks/idle-fields.ts';
import { unpack } from './decode/gzip.ts';
import { parseJson } from './decode/json.ts';
import { decodeText, type ReadOptions } from './decode/text.ts';
import { Findings } from './findings.ts';
import type { Warning } from './input-error.ts';
import { interpretMatrices } from './interpret/matrices.ts';
import { interpretRequest } from './interpret/scenario.ts';
import { normalise } from './normalise.ts';
import { type PlanningRequest, requestSchema } from './schema/request.ts';
import { validate } from './validate.ts';

export { type Fault, InputError, type InputErrorKind } from './input-error.ts';
export { LIMITS } from './limits.ts';
export { nearestKey } from './nearest-key.ts';
export { fieldOf, type SchemaNode } from './schema/node.ts';
export { decodeText, type PlanningRequest, type ReadOptions, requestSchema, unpack, type Warning };

export interface AcceptedTask {
  /** In its clean form, without blank, unknown or echoed fields. */
  request: PlanningRequest;
  scenario: Scenario;
  /** From `extensions.matrices`. */
  tables: Travel['tables'];
  warnings: Warning[];
}

/** Reads a JSON body, which may be gzipped. Throws an `InputError`. */
export function readTask(bytes: Uint8Array, options: ReadOptions): AcceptedTask {
  const { text, warnings } = decodeText(unpack(bytes, options.language), options);
  const accepted = acceptRequest(parseJson(text, options.language), options.language);
  return { ...accepted, warnings: [...warnings, ...accepted.warnings] };
}

/** Reads a parsed request, and leaves it unchanged. Throws an `InputError`. */
export function acceptRequest(value: unknown, language: Language): AcceptedTask {
  const findings = new Findings(value, language);
  const request = normalise(value, requestSchema, [], findings);
  validate(request, findings);
  const scenario = interpretRequest(placeLocations(request, findings), findings);
  const tables = interpretMatrices(request, findings);
  findings.stopOnFaults();
  warnOfIdleFields(request, scenario, findings);
  return { request, scenario, tables, warnings: findings.warnings() };
}
export { rulesSpeltAs } from './other-spellings.ts';
