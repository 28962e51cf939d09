// Text to a value, with the limits checked before anything is built.
import type { Language } from '../../messages/language.ts';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { DECODING } from '../messages/decoding.ts';
import { endOfString, findSyntaxFault } from './json-syntax.ts';
import { positionOf } from './position.ts';

const SHOWN_CHARACTERS = 20;

export function parseJson(text: string, language: Language): unknown {
  if (text.trim() === '') throw new InputError('unreadable', DECODING.empty[language]);
  checkStructure(text, language);
  try {
    return JSON.parse(text);
  } catch {
    const offset = findSyntaxFault(text);
    const position = positionOf(text, offset);
    const [found] = text.slice(offset, offset + SHOWN_CHARACTERS).split(/[\r\n]/);
    const message = offset < text.length ? DECODING.unexpected(position, found) : DECODING.cutOff(position);
    throw new InputError('unreadable', message[language]);
  }
}

function checkStructure(text: string, language: Language): void {
  const marks = /["[\]{}]/g;
  let depth = 0;
  let containers = 0;
  while (marks.test(text)) {
    const offset = marks.lastIndex - 1;
    const mark = text[offset];
    if (mark === '"') marks.lastIndex = endOfString(text, offset) ?? text.length;
    else if (mark === ']' || mark === '}') depth--;
    else if (++depth > LIMITS.nesting) {
      throw new InputError('unreadable', DECODING.tooDeep(positionOf(text, offset))[language]);
    } else if (++containers > LIMITS.containers) {
      throw new InputError('too-large', DECODING.tooManyContainers[language]);
    }
  }
}
