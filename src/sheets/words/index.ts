// The words of customer lists. To add a language, write a file like en.ts and name it here.
import { de } from './de.ts';
import { en, type Words } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { Lexicon } from './lexicon.ts';
import { pt } from './pt.ts';
import { ru } from './ru.ts';

export const LANGUAGES: Words[] = [en, ru, de, es, fr, pt];

type Part = 'headings' | 'rhythm' | 'ordinals' | 'lengths' | 'times' | 'values';

export type Idea<Of extends Part> = keyof (typeof en)[Of] & string;

/** One part of every language, as one lexicon: a list often mixes languages. */
export const lexiconOf = <Of extends Part>(part: Of): Lexicon<Idea<Of>> =>
  new Lexicon(LANGUAGES.flatMap((words) => Object.entries(words[part]) as [Idea<Of>, string][]));

const values = lexiconOf('values');

/** Whether a whole text is one of the words for something. */
export const says = (text: string, idea: Idea<'values'>): boolean => values.ideasOf(text).includes(idea);

/** What people and programs write where they have no value. */
export const isPlaceholder = (text: string): boolean => /^[-–—_?.\s/]*$/.test(text) || says(text, 'blank');
