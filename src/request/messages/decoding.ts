// Why a body cannot be read.
import type { Position } from '../decode/position.ts';
import { LIMITS } from '../limits.ts';
import { quote, type Text } from './text.ts';

const MEGABYTES = LIMITS.bodyBytes / 2 ** 20;

export const DECODING = {
  tooLarge: {
    en: `The task is larger than the limit of ${MEGABYTES} MB.`,
    ru: `Размер задачи превышает предел в ${MEGABYTES} МБ.`,
  },
  tooManyContainers: {
    en: `The task has more than the limit of ${LIMITS.containers} JSON objects and lists.`,
    ru: `Число объектов и списков JSON в задаче превышает предел: ${LIMITS.containers}.`,
  },
  brokenGzip: {
    en: 'The gzip data is damaged or cut off.',
    ru: 'Данные gzip повреждены или обрываются.',
  },
  empty: {
    en: 'The task is empty: expected a JSON object.',
    ru: 'Задача пуста: ожидается объект JSON.',
  },
  unknownCharset: (charset: string): Text => ({
    en: `The charset ${quote(charset)} is not known. Send the task as UTF-8.`,
    ru: `Кодировка ${quote(charset)} неизвестна. Отправьте задачу в UTF-8.`,
  }),
  guessedCharset: (charset: string): Text => ({
    en: `The text is not UTF-8 and was read as ${charset}. If names look wrong, save it as UTF-8.`,
    ru: `Текст не в UTF-8 и прочитан как ${charset}. Если названия искажены, сохраните его в UTF-8.`,
  }),
  damagedUtf8: ({ line, column }: Position): Text => ({
    en: `The text is UTF-8, but has a character in another encoding at line ${line}, column ${column}. Type it again.`,
    ru: `Текст в UTF-8, но содержит символ в другой кодировке: строка ${line}, столбец ${column}. Наберите его заново.`,
  }),
  tooDeep: ({ line, column }: Position): Text => ({
    en: `The JSON nesting is deeper than the limit of ${LIMITS.nesting} levels at line ${line}, column ${column}.`,
    ru: `Вложенность JSON превышает предел в ${LIMITS.nesting} уровня: строка ${line}, столбец ${column}.`,
  }),
  cutOff: ({ line, column }: Position): Text => ({
    en: `The JSON is cut off: it ends too early at line ${line}, column ${column}.`,
    ru: `JSON обрывается: строка ${line}, столбец ${column}.`,
  }),
  unexpected: ({ line, column }: Position, found: string): Text => ({
    en: `The task is not valid JSON: unexpected ${quote(found)} at line ${line}, column ${column}.`,
    ru: `Ошибка в JSON: не ожидалось ${quote(found)}, строка ${line}, столбец ${column}.`,
  }),
};
