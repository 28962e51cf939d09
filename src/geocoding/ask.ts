// Asks the geocoder. Its answers are small, so this runs on the main thread, where all tasks share one line.
import { type Language, MESSAGES } from '../messages/index.ts';
import type { Lookup } from '../request/schema/geocoded.ts';
import type { GeocoderSettings } from '../settings/geocoder.ts';
import { createClient, type Reply } from '../travel/routers/client.ts';
import { Failure, isRefusal } from '../travel/routers/errors.ts';
import type { Candidate } from './candidate.ts';
import { GeocoderError } from './error.ts';
import { judge } from './judge.ts';
import { type ClaimCall, Line } from './line.ts';
import { searchNominatim } from './nominatim.ts';
import { searchPhoton } from './photon.ts';
import { toOutdoorQuery, toQuery } from './query.ts';

const SEARCHES = { nominatim: searchNominatim, photon: searchPhoton };
const LONGEST_QUERY = 500;
/** One bad request is the fault of its address. So many in a row are the fault of the settings. */
const MOST_REJECTED = 3;

const isSearchable = (query: string) => query.length <= LONGEST_QUERY && /[\p{L}\d]/u.test(query);

interface Asking {
  language: Language;
  signal: AbortSignal;
  claimCall?: ClaimCall;
}

interface Answer {
  lookup: Lookup;
  /** False where the geocoder did not search, and so may do better next time. */
  isLasting: boolean;
}

/** Gives a function that looks one address up. It throws a `GeocoderError`, or the signal's reason. */
export function createAsker(settings: GeocoderSettings, { language, signal, claimCall }: Asking) {
  const { name, url, countries, pauseMs } = settings;
  const line = Line.to(url);
  const pace = (send: () => Promise<Reply>) => line.pace({ pauseMs, claimCall, signal }, send);
  const client = createClient(url, { ...settings, pace }, signal);
  const search = (query: string) => line.queue(signal, () => SEARCHES[name](client, query, countries));
  let rejected = 0;

  async function findCandidates(query: string): Promise<Candidate[]> {
    const candidates = await search(query);
    const outdoors = toOutdoorQuery(query);
    return candidates.length === 0 && outdoors !== query && isSearchable(outdoors)
      ? search(outdoors)
      : candidates;
  }

  return async (address: string): Promise<Answer> => {
    const query = toQuery(address);
    const unsearched = { lookup: judge(address, []), isLasting: false };
    if (!isSearchable(query)) return unsearched;
    try {
      const candidates = await findCandidates(query);
      rejected = 0;
      return { lookup: judge(address, candidates), isLasting: true };
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Failure)) throw error;
      const isRejected = isRefusal(error, 'too-long') || error.message === 'HTTP 400';
      if (isRejected && ++rejected < MOST_REJECTED) return unsearched;
      const say = MESSAGES[language].addresses;
      throw new GeocoderError(`${say.failed(name)} ${say[error.kind](error.message)}`);
    }
  };
}
