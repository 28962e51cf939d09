// Finds the points of addresses: in the cache, and then from the geocoder.
import type { ClaimCall } from '../geocoding/line.ts';
import type { Language } from '../messages/index.ts';
import type { Lookup } from '../request/schema/geocoded.ts';
import type { GeocoderSettings } from '../settings/geocoder.ts';
import type { Crew } from './threads.ts';

/** A crash loses no more answers than this time brings. */
const REMEMBER_MS = 1000;

export interface LookUpOptions {
  geocoder: GeocoderSettings;
  crew: Crew;
  language: Language;
  claimCall?: ClaimCall;
  /** Once it aborts, no further address is begun. */
  stop?: AbortSignal;
  signal?: AbortSignal;
  /** Counts only the addresses that are not in the cache. */
  onProgress?(fraction: number): void;
}

/** Gives an answer for each address, but for those that a stop came before. */
export async function lookUp(addresses: string[], options: LookUpOptions): Promise<Map<string, Lookup>> {
  const { geocoder, crew, stop, signal = new AbortController().signal, onProgress } = options;
  const recalled = await crew.run('recallAddresses', { geocoder, addresses });
  const lookups = new Map(recalled.map((lookup) => [lookup.address, lookup]));
  const unknown = [...new Set(addresses)].filter((address) => !lookups.has(address));
  if (unknown.length === 0) return lookups;

  // Loaded on demand: most tasks bring their points.
  const { createAsker } = await import('../geocoding/ask.ts');
  const ask = createAsker(geocoder, { ...options, signal });
  const unsaved: Lookup[] = [];
  let savedAt = Date.now();
  async function save() {
    if (unsaved.length > 0) await crew.run('rememberAddresses', { geocoder, lookups: unsaved.splice(0) });
    savedAt = Date.now();
  }

  try {
    for (const [done, address] of unknown.entries()) {
      if (stop?.aborted) break;
      onProgress?.(done / unknown.length);
      const { lookup, isLasting } = await ask(address);
      lookups.set(address, lookup);
      if (isLasting) unsaved.push(lookup);
      if (Date.now() - savedAt >= REMEMBER_MS) await save();
    }
  } finally {
    await save();
  }
  return lookups;
}
