import { english } from './english.ts';
import { russian } from './russian.ts';
import type { ReportLanguage, Wording } from './wording.ts';

export const WORDINGS: Record<ReportLanguage, Wording> = { en: english, ru: russian };
