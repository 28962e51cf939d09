// What the geocoder has said before. Call these from a worker thread: they wait on a file.
import { createHash } from 'node:crypto';
import type { Lookup } from '../request/schema/geocoded.ts';
import type { GeocoderSettings } from '../settings/geocoder.ts';
import { AnswerCache } from '../travel/answer-cache.ts';
import { toQuery } from './query.ts';

const MEGABYTES = 64;

type OnError = (error: unknown) => void;

function withCache<Value>(
  { cacheFile: file, cacheDays: days }: GeocoderSettings,
  onError: OnError,
  work: (cache: AnswerCache) => Value,
): Value {
  const cache = new AnswerCache({ file, megabytes: MEGABYTES, days, onError });
  try {
    return work(cache);
  } finally {
    cache.close();
  }
}

const topicOf = ({ name, url, countries }: GeocoderSettings, address: string) =>
  createHash('sha256')
    .update(JSON.stringify([name, url, countries, toQuery(address).toLowerCase()]))
    .digest('base64url');

export function recall(geocoder: GeocoderSettings, addresses: string[], onError: OnError): Lookup[] {
  return withCache(geocoder, onError, (cache) =>
    addresses.flatMap((address) => {
      const bytes = cache.read(topicOf(geocoder, address), 0).at(-1);
      return bytes ? { address, ...JSON.parse(Buffer.from(bytes).toString()) } : [];
    }),
  );
}

export function remember(geocoder: GeocoderSettings, lookups: Lookup[], onError: OnError): void {
  withCache(geocoder, onError, (cache) => {
    for (const { address, ...answer } of lookups) {
      cache.add(topicOf(geocoder, address), [[0, Buffer.from(JSON.stringify(answer))]]);
    }
  });
}
