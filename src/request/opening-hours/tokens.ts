// Cuts a text of opening hours into words, numbers and signs, in one pass.

export interface Token {
  kind: 'word' | 'number' | 'comment' | 'sign' | 'end';
  /** In lower case. */
  text: string;
  at: number;
}

const DASHES = '‐‑‒–—−';

const isDigit = (character: string) => character >= '0' && character <= '9';
const isLetter = (character: string) => character.toLowerCase() !== character.toUpperCase();

/** The last token is the end. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  const endOfRun = (from: number, holds: (character: string) => boolean) => {
    let end = from;
    while (end < text.length && holds(text[end])) end++;
    return end;
  };
  function read(at: number): [Token['kind'], end: number] {
    if (isDigit(text[at])) return ['number', endOfRun(at, isDigit)];
    if (isLetter(text[at])) return ['word', endOfRun(at, isLetter)];
    const closing = text[at] === '"' ? text.indexOf('"', at + 1) : -1;
    return closing < 0 ? ['sign', at + 1] : ['comment', closing + 1];
  }
  for (let at = 0; at < text.length; ) {
    const [kind, end] = read(at);
    const piece = text.slice(at, end).toLowerCase();
    if (piece.trim() !== '') tokens.push({ kind, text: DASHES.includes(piece) ? '-' : piece, at });
    at = end;
  }
  return [...tokens, { kind: 'end', text: '', at: text.length }];
}
