// Jobs that read a task without solving it.
import { createHash } from 'node:crypto';
import { compileProblem, findImpossibleVisits } from '../../../solver/index.ts';
import { writeDropped } from '../../../solver/report/index.ts';
import { MESSAGES } from '../../messages/index.ts';
import { toJsonBytes } from '../../pool/bytes.ts';
import { listAddressed } from '../../request/addresses.ts';
import { InputError } from '../../request/index.ts';
import type { AcceptedUpload } from '../../sheets/index.ts';
import { takeReading } from '../../sheets/stored/reading.ts';
import { travelWarnings, travelWithoutRouter } from '../../travel/index.ts';
import { expectSeconds } from '../budget.ts';
import type { Roads } from '../roads.ts';
import { type Summary, summarise } from '../summary.ts';
import type { Upload, UploadFormat } from '../upload.ts';
import type { Validation } from '../validation.ts';
import { isAllowedWebhook } from '../webhook-hosts.ts';
import { recallAddresses, settleAddresses } from './addresses.ts';
import { read, wishesOf } from './read.ts';

interface Inspection {
  upload: Upload;
  roads: Roads;
  /** Undefined where no webhook is sent. */
  webhookHosts?: string[];
}

/** What the service needs to know of a valid task. */
export interface Admission {
  format: UploadFormat;
  summary: Summary;
  fingerprint: string;
  plannedS: number;
  /** For a task with addresses to look up: the part of `plannedS` that this takes. */
  lookupS?: number;
  searches?: number;
  webhookUrl?: string;
  /** As JSON: there may be thousands. */
  warnings: Uint8Array;
  /** For a table: its `TableReading` as JSON. */
  reading?: Uint8Array;
}

/** Adds what depends on this server's settings to the request's own checks. */
function inspect(asRead: AcceptedUpload, { upload, roads, webhookHosts }: Inspection) {
  const { language } = upload;
  const { accepted, addresses } = settleAddresses(asRead, roads.geocoder, language);
  const webhookUrl = accepted.request.extensions?.webhook_url;
  if (webhookUrl !== undefined && webhookHosts && !isAllowedWebhook(webhookUrl, webhookHosts)) {
    const message = MESSAGES[language].planning.unlistedWebhook;
    throw new InputError('invalid', message, accepted.locate([{ path: 'extensions.webhook_url', message }]));
  }
  const warnings = [
    ...accepted.warnings,
    ...accepted.locate(travelWarnings(accepted, { ...roads, language })),
  ];
  return { accepted, addresses, warnings, webhookUrl: webhookUrl && new URL(webhookUrl).href };
}

function expectLookupSeconds(addresses: string[], { geocoder }: Roads): number | undefined {
  if (!geocoder || addresses.length === 0) return undefined;
  return ((addresses.length - recallAddresses({ geocoder, addresses }).length) * geocoder.pauseMs) / 1000;
}

export async function admit(inspection: Inspection): Promise<Admission> {
  const { accepted, addresses, warnings, webhookUrl } = inspect(await read(inspection.upload), inspection);
  const lookupS = expectLookupSeconds(addresses, inspection.roads);
  const { request, scenario, format } = accepted;
  const { bytes, form } = inspection.upload;
  const summary = summarise(scenario);
  const wishes = wishesOf(request);
  return {
    format,
    summary,
    fingerprint: createHash('sha256')
      .update(JSON.stringify(Object.entries(form.table ?? {}).sort()))
      .update(bytes)
      .digest('hex'),
    plannedS: expectSeconds(wishes, summary.visits, scenario.steering.quality) + (lookupS ?? 0),
    lookupS,
    searches: wishes.searches,
    webhookUrl,
    warnings: toJsonBytes(warnings),
    reading: format === 'json' ? undefined : toJsonBytes(takeReading(accepted)),
  };
}

/** Gives a `Validation` as JSON. */
export async function validate(inspection: Inspection & { includeRequest: boolean }): Promise<Uint8Array> {
  const valid: Validation = { valid: true, errors: [], warnings: [], impossible_visits: [] };
  try {
    const asRead = await read(inspection.upload, (table) => {
      valid.table = table;
    });
    // What only this server refuses, such as an address with no geocoder, can then be put right in the request.
    valid.request = inspection.includeRequest ? asRead.request : undefined;
    valid.warnings = asRead.warnings;
    const { accepted, warnings } = inspect(asRead, inspection);
    const { request, scenario, tables } = accepted;
    // Nothing can be said of a place that is not yet known, nor of any other if that is a base.
    const unknown = new Set(listAddressed(request).flatMap(({ index, lookup }) => (lookup ? [] : index)));
    const impossible = [...unknown].some((index) => scenario.locations[index].isBase)
      ? []
      : findImpossibleVisits(compileProblem(scenario, travelWithoutRouter(scenario, tables))).filter(
          ({ location }) => !unknown.has(location),
        );
    return toJsonBytes({
      ...valid,
      request: valid.request && request,
      warnings,
      impossible_visits: writeDropped(scenario, impossible, MESSAGES[inspection.upload.language].report),
    });
  } catch (error) {
    if (!(error instanceof InputError) || error.kind !== 'invalid') throw error;
    const errors = error.details.length > 0 ? error.details : [{ path: '', message: error.message }];
    return toJsonBytes({ ...valid, valid: false, errors });
  }
}

/** Gives the request in its clean form, as JSON. */
export const normalise = async (upload: Upload): Promise<Uint8Array> =>
  toJsonBytes((await read(upload)).request);
