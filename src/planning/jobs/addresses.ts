// The threads' part in looking addresses up.
import { parentPort } from 'node:worker_threads';
import { recall, remember } from '../../geocoding/cache.ts';
import { type Language, MESSAGES } from '../../messages/index.ts';
import { toJsonBytes } from '../../pool/bytes.ts';
import { describeFault } from '../../pool/faults.ts';
import { type AddressedLocation, listAddressed } from '../../request/addresses.ts';
import { type AcceptedTask, acceptRequest, InputError, type Warning } from '../../request/index.ts';
import { isRecord } from '../../request/path.ts';
import type { Lookup } from '../../request/schema/geocoded.ts';
import type { GeocoderSettings } from '../../settings/geocoder.ts';
import type { LocatedTask } from '../../sheets/accept.ts';
import type { AcceptedUpload } from '../../sheets/index.ts';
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
  const faults = locate([askForGeocoder(open, language)]);
  throw new InputError('invalid', faults[0].message, faults);
}

/** As `findOpenAddresses`, but with no geocoder a list that has most of its points is planned without the rest. */
export function settleAddresses(
  accepted: AcceptedUpload,
  geocoder: GeocoderSettings | undefined,
  language: Language,
) {
  const { request, format, locate } = accepted;
  const open = listAddressed(request).filter(({ lookup }) => !lookup);
  if (geocoder || format === 'json' || open.length === 0 || 2 * open.length > request.locations.length) {
    return { accepted, addresses: findOpenAddresses(accepted, geocoder, language) };
  }
  const placed = withLookups(accepted, new Map(), language);
  const warnings = [...locate([askForGeocoder(open, language)]), ...placed.warnings];
  return { accepted: { ...placed, warnings }, addresses: [] };
}

const askForGeocoder = (open: AddressedLocation[], language: Language): Warning => ({
  path: `locations[${open[0].index}].point`,
  message: MESSAGES[language].addresses.needsGeocoder(open.length - 1),
});

/** The task with these answers too, and without those that no location needs any more. */
function withLookups(
  accepted: AcceptedUpload,
  lookups: Map<string, Lookup>,
  language: Language,
): AcceptedUpload {
  const { request, locate } = accepted;
  const needed = listAddressed(request).map(({ address, lookup }): [string, Lookup] => [
    address,
    lookups.get(address) ?? lookup ?? { address, exactness: 'skipped' },
  ]);
  const extensions = { ...request.extensions, geocoded: [...new Map(needed).values()] };
  const placed = acceptRequest({ ...request, extensions }, language);

  // The warnings on points are made afresh. The others stay, since only a table's reader could place them.
  const onPoints = ({ warnings }: AcceptedTask) =>
    locate(warnings.filter(({ path }) => !path || path.endsWith('.point')));
  const outdated = new Set(onPoints(acceptRequest(request, language)).map(({ message }) => message));
  const kept = accepted.warnings.filter(({ message }) => !outdated.has(message));
  return { ...accepted, ...placed, warnings: [...kept, ...onPoints(placed)] };
}

/** Gives the task with its points, as a reading that takes the place of the upload. */
export async function placeUpload(input: { upload: Upload; lookups: Map<string, Lookup> }): Promise<Upload> {
  const { form, language } = input.upload;
  const placed = withLookups(await read(input.upload), input.lookups, language);
  const lost = listAddressed(placed.request).filter(({ lookup }) => lookup?.exactness === 'none');
  if (lost.length === placed.request.locations.length) {
    throw new InputError('invalid', MESSAGES[language].addresses.noneFound(lost[0].address));
  }
  const bytes = toJsonBytes(takeReading(placed));
  return { bytes, form, language, stored: { format: placed.format, isReading: true } };
}

/** Outside the server no task is stored, so the points that an earlier one had are taken from its result. */
export function withPointsOf(result: object, task: AcceptedTask, language: Language): AcceptedTask {
  const listed = 'geocoded_locations' in result && result.geocoded_locations;
  if (!Array.isArray(listed) || listAddressed(task.request).every(({ lookup }) => lookup)) return task;
  const geocoded = listed.filter(isRecord).map(({ id, title, ...lookup }) => lookup);
  return acceptRequest({ ...task.request, extensions: { ...task.request.extensions, geocoded } }, language);
}
