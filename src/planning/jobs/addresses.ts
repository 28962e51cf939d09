// The threads' part in looking addresses up.
import { parentPort } from 'node:worker_threads';
import { recall, remember } from '../../geocoding/cache.ts';
import { type Language, MESSAGES } from '../../messages/index.ts';
import { toJsonBytes } from '../../pool/bytes.ts';
import { describeFault } from '../../pool/faults.ts';
import { listAddressed } from '../../request/addresses.ts';
import { type AcceptedTask, acceptRequest, InputError, type PlanningRequest } from '../../request/index.ts';
import { isRecord } from '../../request/path.ts';
import type { Lookup } from '../../request/schema/geocoded.ts';
import type { GeocoderSettings } from '../../settings/geocoder.ts';
import type { LocatedTask } from '../../sheets/accept.ts';
import { takeReading } from '../../sheets/stored/reading.ts';
import type { Upload } from '../upload.ts';
import { read } from './read.ts';

/** A thread has no log, so it tells the pool when the cache fails. */
const reportCacheError = (error: unknown) => parentPort?.postMessage(describeFault(error));

export const recallAddresses = (input: { geocoder: GeocoderSettings; addresses: string[] }): Lookup[] =>
  recall(input.geocoder, input.addresses, reportCacheError);

export const rememberAddresses = (input: { geocoder: GeocoderSettings; lookups: Lookup[] }): void =>
  remember(input.geocoder, input.lookups, reportCacheError);

/** The addresses to look up. Throws an `InputError` if the task needs a geocoder and there is none. */
export function findOpenAddresses(
  { request, locate }: Pick<LocatedTask, 'request' | 'locate'>,
  geocoder: GeocoderSettings | undefined,
  language: Language,
): string[] {
  const open = listAddressed(request).filter(
    ({ lookup }) => !lookup || (geocoder && lookup.exactness === 'skipped'),
  );
  if (geocoder || open.length === 0) return [...new Set(open.map(({ address }) => address))];
  const message = MESSAGES[language].addresses.needsGeocoder(open.length - 1);
  const faults = locate([{ path: `locations[${open[0].index}].point`, message }]);
  throw new InputError('invalid', faults[0].message, faults);
}

/** The request with these answers too, and without those that no location needs any more. */
function withLookups(request: PlanningRequest, lookups: Map<string, Lookup>): PlanningRequest {
  const needed = listAddressed(request).map(({ address, lookup }): [string, Lookup] => [
    address,
    lookups.get(address) ?? lookup ?? { address, exactness: 'skipped' },
  ]);
  return { ...request, extensions: { ...request.extensions, geocoded: [...new Map(needed).values()] } };
}

/** Gives the task with its points, as a reading that takes the place of the upload. */
export async function placeUpload(input: { upload: Upload; lookups: Map<string, Lookup> }): Promise<Upload> {
  const { form, language } = input.upload;
  const accepted = await read(input.upload);
  const { request, warnings } = acceptRequest(withLookups(accepted.request, input.lookups), language);
  const addressed = listAddressed(request);
  const isAllLost = addressed.every(({ lookup }) => lookup?.exactness === 'none');
  if (isAllLost && addressed.length === request.locations.length) {
    throw new InputError('invalid', MESSAGES[language].addresses.noneFound(addressed[0].address));
  }

  const told = new Set(accepted.warnings.map(({ message }) => message));
  const ofPoints = accepted.locate(warnings.filter(({ path }) => !path || path.endsWith('.point')));
  const allWarnings = [...accepted.warnings, ...ofPoints.filter(({ message }) => !told.has(message))];
  const bytes = toJsonBytes(takeReading({ ...accepted, request, warnings: allWarnings }));
  return { bytes, form, language, stored: { format: accepted.format, isReading: true } };
}

/** Outside the server no task is stored, so the points that an earlier one had are taken from its result. */
export function withPointsOf(result: object, task: AcceptedTask, language: Language): AcceptedTask {
  const listed = 'geocoded_locations' in result && result.geocoded_locations;
  if (!Array.isArray(listed) || listAddressed(task.request).every(({ lookup }) => lookup)) return task;
  const geocoded = listed.filter(isRecord).map(({ id, title, ...lookup }) => lookup);
  return acceptRequest({ ...task.request, extensions: { ...task.request.extensions, geocoded } }, language);
}
