const LANGUAGES = ['en', 'ru'] as const;

export type Language = (typeof LANGUAGES)[number];

/** The language of a locale such as `ru_RU` or `ru-BY`. Any other locale gets English. */
export function languageOf(locale: string | undefined): Language {
  const code = /^\s*([a-z]+)/i.exec(locale ?? '')?.[1].toLowerCase();
  return LANGUAGES.find((language) => language === code) ?? 'en';
}
