export type Language = 'en' | 'ru';

/** The language of a locale such as `ru_RU` or `ru-BY`. Any other locale gets English. */
export function languageOf(locale: string | undefined): Language {
  return /^\s*ru(?![a-z])/i.test(locale ?? '') ? 'ru' : 'en';
}
