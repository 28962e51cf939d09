// Storage may be full or forbidden; the page then works without it.

type Shelf = 'sessionStorage' | 'localStorage';

export function recall(shelf: Shelf, name: string): string | undefined {
  try {
    return window[shelf].getItem(`roundsman.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(shelf: Shelf, name: string, value?: string): void {
  try {
    if (value) window[shelf].setItem(`roundsman.${name}`, value);
    else window[shelf].removeItem(`roundsman.${name}`);
  } catch {}
}

/** A map that is kept in this browser under one name. */
export function recallAll<Value>(name: string): Map<string, Value> {
  try {
    return new Map(JSON.parse(recall('localStorage', name) ?? '[]'));
  } catch {
    return new Map();
  }
}

/** Sets or, with no value, deletes one entry of such a map. The oldest entries make room. */
export function rememberAmong(name: string, key: string, value: unknown, most: number): void {
  const entries = recallAll(name);
  entries.delete(key);
  if (value !== undefined) entries.set(key, value);
  remember('localStorage', name, JSON.stringify([...entries].slice(-most)));
}
