// What the browser remembers.
import { recall, remember } from '../common/storage.ts';

/** Kept until the tab closes. */
export const apiKey = {
  get: () => recall('sessionStorage', 'key') ?? '',
  set: (key: string) => remember('sessionStorage', 'key', key),
};
