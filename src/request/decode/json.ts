// Text to a value, with the limits checked before anything is built.

import { parseExactly } from '../../json.ts';
import { type Language, MESSAGES, TEXTS } from '../../messages/index.ts';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { endOfString, findSyntaxFault } from './json-syntax.ts';
import { positionOf } from './position.ts';

const SHOWN_CHARACTERS = 20;

export function parseJson(text: string, language: Language): unknown {
  if (text.trim() === '') throw new InputError('unreadable', MESSAGES[language].decoding.empty);
  checkStructure(text, language);
  try {
    return parseExactly(text);
  } catch {
    const offset = findSyntaxFault(text);
    const position = positionOf(text, offset);
    const [found] = text.slice(offset, offset + SHOWN_CHARACTERS).split(/[\r\n]/);
    const message =
      offset < text.length ? TEXTS.decoding.unexpected(position, found) : TEXTS.decoding.cutOff(position);
    throw new InputError('unreadable', message(language));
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
      throw new InputError(
        'unreadable',
        MESSAGES[language].decoding.tooDeep(positionOf(text, offset), LIMITS.nesting),
      );
    } else if (++containers > LIMITS.containers) {
      throw new InputError('too-large', MESSAGES[language].decoding.tooManyContainers(LIMITS.containers));
    }
  }
}
