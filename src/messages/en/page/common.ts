// The page's frame, and the words that all its screens share.
import { counted } from './counted.ts';

export const common = {
  /** For dates and numbers. */
  locale: 'en-GB',
  languageName: 'English',

  site: 'Site',
  plans: 'Plans',
  welcome: 'Welcome',
  key: 'API key',
  keyCharacters: 'Latin letters, digits and punctuation',
  useKey: 'Use key',
  needsKey: 'This server needs an API key. Enter it above.',
  needsValidKey: 'This server needs a valid API key. Enter it above.',
  unreachable: 'The server cannot be reached.',
  answeredWith: (status: number) => `The server answered with status ${status}.`,
  showMore: (left: string) => `Show more (${left} left)`,
  working: 'Working it out…',
  cancel: 'Cancel',

  seconds: 's',
  minutes: 'min',
  hours: 'h',
  kilometres: 'km',
  visits: (count: number) => counted(count, 'visit'),
  days: (count: number) => counted(count, 'day'),
  employees: (count: number) => counted(count, 'employee'),
  locations: (count: number) => counted(count, 'location'),
  partOf: (part: number, whole: number) => `${part} of ${whole}`,
};
