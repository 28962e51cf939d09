// Finds what words stand for, however they are spelt, inflected or run together.

/** No heading or value that is put into words is longer. */
export const LONGEST_PHRASE = 300;
const LONGEST_ENDING = 4;
const MOST_WORDS_IN_PHRASE = 4;
/** A shorter part of a compound, or start of a word, is found by chance. */
const SHORTEST_PART = 3;
const SHORTEST_TAIL = 5;
const LONGEST_COMPOUND = 40;

/** Without case and accents. */
export const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');

/** Words and numbers, folded. */
export const wordsOf = (text: string): string[] =>
  fold(text.slice(0, LONGEST_PHRASE)).match(/\p{L}+|\d+(?:[.,]\d+)?/gu) ?? [];

/** A word or a phrase of a text. An unknown one has no ideas. */
export interface Term<Idea> {
  text: string;
  ideas: Idea[];
  /** The word only begins a known one. */
  isGuess?: boolean;
}

export class Lexicon<Idea> {
  private readonly words = new Map<string, Idea[]>();
  private readonly stems = new Map<string, Idea[]>();

  constructor(entries: [Idea, string][]) {
    for (const [idea, words] of entries) {
      for (const word of fold(words).match(/\S+/g) ?? []) {
        const [known, key] = [word.endsWith('*') ? this.stems : this.words, word.replace(/[_*]/g, '')];
        known.set(key, [...new Set([...(known.get(key) ?? []), idea])]);
      }
    }
  }

  /** Of a text that is one word or one phrase. */
  ideasOf(text: string): Idea[] {
    const words = wordsOf(text);
    return this.lookUp(words.join(''), words.at(-1)?.length);
  }

  /** The longest phrases first, and compounds in their parts. */
  terms(words: string[]): Term<Idea>[] {
    const terms: Term<Idea>[] = [];
    for (let start = 0; start < words.length; ) {
      let phrase = words.slice(start, start + MOST_WORDS_IN_PHRASE);
      const ideas = () => this.lookUp(phrase.join(''), phrase.at(-1)?.length);
      while (phrase.length > 1 && ideas().length === 0) phrase = phrase.slice(0, -1);
      const text = phrase.join('');
      terms.push(...(this.split(text) ?? [{ text, ideas: [] }]));
      start += phrase.length;
    }
    return terms;
  }

  /** Makes what it can of an unknown word: it may be cut short, or end in a known one. */
  guess({ text }: Term<Idea>): Term<Idea>[] {
    const known = [...this.words, ...this.stems];
    const longer = text.length > SHORTEST_PART ? known.filter(([word]) => word.startsWith(text)) : [];
    if (longer.length > 0) return [{ text, ideas: longer.flatMap(([, ideas]) => ideas), isGuess: true }];
    for (let cut = SHORTEST_PART; cut <= text.length - SHORTEST_TAIL && cut < LONGEST_COMPOUND; cut++) {
      const ideas = this.lookUp(text.slice(cut));
      if (ideas.length === 0) continue;
      return [
        { text: text.slice(0, cut), ideas: [] },
        { text: text.slice(cut), ideas },
      ];
    }
    return [{ text, ideas: [] }];
  }

  /** An ending is a part of the last word, never all of it. */
  private lookUp(text: string, lastWordLength = text.length): Idea[] {
    const found = [...(this.words.get(text) ?? [])];
    for (let ending = 0; ending <= LONGEST_ENDING && ending < lastWordLength; ending++) {
      found.push(...(this.stems.get(text.slice(0, text.length - ending)) ?? []));
    }
    return found;
  }

  /** A whole word comes before a compound, and that before a stem: `clientid` is no form of `client`. */
  private split(text: string): Term<Idea>[] | undefined {
    const whole = [{ text, ideas: this.lookUp(text) }];
    if (this.words.has(text) || this.stems.has(text)) return whole;
    for (let cut = text.length - 2; cut >= SHORTEST_PART && text.length <= LONGEST_COMPOUND; cut--) {
      const [head, tail] = [text.slice(0, cut), text.slice(cut)];
      const ideas = this.words.get(head) ?? this.stems.get(head);
      // Of the words of two letters, only these end a compound: others are mere endings.
      const rest = ideas && (tail.length > 2 || /^(?:id|nr|no)$/.test(tail)) && this.split(tail);
      if (rest) return [{ text: head, ideas }, ...rest];
    }
    return whole[0].ideas.length > 0 ? whole : undefined;
  }
}
