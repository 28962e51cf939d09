// What the browser remembers.
import { say } from '../common/language.ts';
import { recall, remember } from '../common/storage.ts';

/** Kept until the tab closes. */
export const apiKey = {
  get: () => recall('sessionStorage', 'key') ?? '',
  set: (key: string) => remember('sessionStorage', 'key', key),
};

/** The name of the file that a task came from, which the server does not know. */
export const taskName = {
  get: (id: string) => recall('localStorage', `name.${id}`) ?? say.task.unnamed(id.slice(0, 8)),
  set: (id: string, name?: string) => remember('localStorage', `name.${id}`, name),
};
