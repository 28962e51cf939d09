// The language is settled when the page loads: by `?lang=`, else by the last such choice, else by the browser.
import { languageOf } from '../../../messages/language.ts';
import { PAGE_MESSAGES } from '../../../messages/page.ts';
import { recall, remember } from './storage.ts';

const asked = new URLSearchParams(globalThis.location?.search).get('lang');
if (asked) remember('localStorage', 'language', asked);

export const language = languageOf(
  asked || recall('localStorage', 'language') || globalThis.navigator?.language,
);

export const say = PAGE_MESSAGES[language];
