// Entries by id. As in a request, the ids 1 and "1" are the same.
import type { Id } from '../../solver/model/index.ts';

export const keyOf = (id: Id): string => String(id);

export const keysOf = (entries: { id: Id }[] = []): Set<string> =>
  new Set(entries.map(({ id }) => keyOf(id)));

export const byKey = <Entry extends { id: Id }>(entries: Entry[] = []): Map<string, Entry> =>
  new Map(entries.map((entry) => [keyOf(entry.id), entry]));
