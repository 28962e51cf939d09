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
