import { useEffect, useMemo, useState } from 'preact/hooks';
import { useApi } from '../../api/context.ts';
import type { Extensions, Lookup, RequestLocation } from '../../api/types.ts';

/** Few enough that the addresses which have to wait are not sent again by the thousand. */
const BATCH = 200;

export type Lookups = ReturnType<typeof useLookups>;

/** Looks up the addresses of the locations that have no point, for as long as they are shown. */
export function useLookups(
  locations: RequestLocation[],
  known: Extensions['geocoded'],
  hasGeocoder: boolean,
) {
  const api = useApi();
  const [found, setFound] = useState(new Map<string, Lookup>());
  const [error, setError] = useState<unknown>();
  const answers = useMemo(() => {
    const usable = known?.filter(({ exactness }) => exactness !== 'skipped') ?? [];
    const stated = usable.map(({ doubt: _, ...lookup }) => [lookup.address, lookup] as const);
    return new Map<string, Lookup>([...stated, ...found]);
  }, [known, found]);
  const wanted = new Set(locations.flatMap(({ point, address }) => (!point && address) || []));
  const open = hasGeocoder ? [...wanted].filter((address) => !answers.has(address)) : [];

  // As text, so that a new check of the same file does not break a call off.
  const batch = JSON.stringify(open.slice(0, BATCH));
  useEffect(() => {
    const addresses: string[] = JSON.parse(batch);
    if (addresses.length === 0 || error) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    api.geocode(addresses, signal).then(
      (lookups) => setFound(new Map([...found, ...lookups.map((each) => [each.address, each] as const)])),
      (failure: unknown) => signal.aborted || setError(failure),
    );
    return () => controller.abort();
  }, [api, batch, found, error]);

  return { answers, wanted: wanted.size, left: open.length, error, retry: () => setError(undefined) };
}
