// What the browser remembers. Storage may be full or forbidden; the page then works without it.

type Shelf = 'sessionStorage' | 'localStorage';

function recall(shelf: Shelf, name: string): string | undefined {
  try {
    return window[shelf].getItem(`roundsman.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

function remember(shelf: Shelf, name: string, value?: string): void {
  try {
    if (value) window[shelf].setItem(`roundsman.${name}`, value);
    else window[shelf].removeItem(`roundsman.${name}`);
  } catch {}
}

/** Kept until the tab closes. */
export const apiKey = {
  get: () => recall('sessionStorage', 'key') ?? '',
  set: (key: string) => remember('sessionStorage', 'key', key),
};

/** The name of the file that a task came from, which the server does not know. */
export const taskName = {
  get: (id: string) => recall('localStorage', `name.${id}`) ?? `Task ${id.slice(0, 8)}`,
  set: (id: string, name?: string) => remember('localStorage', `name.${id}`, name),
};
