import type { decoding as english } from '../en/decoding.ts';
import { quote } from '../phrases.ts';

export const decoding: typeof english = {
  tooLarge: (megabytes) => `Размер задачи превышает предел в ${megabytes} МБ.`,
  tooManyContainers: (limit) => `Число объектов и списков JSON в задаче превышает предел: ${limit}.`,
  brokenGzip: 'Данные gzip повреждены или обрываются.',
  empty: 'Задача пуста: ожидается объект JSON.',
  unknownCharset: (charset) => `Кодировка ${quote(charset)} неизвестна. Отправьте задачу в UTF-8.`,
  guessedCharset: (charset) =>
    `Текст не в UTF-8 и прочитан как ${charset}. Если названия искажены, сохраните его в UTF-8.`,
  damagedUtf8: ({ line, column }) =>
    `Текст в UTF-8, но содержит символ в другой кодировке: строка ${line}, столбец ${column}. Наберите его заново.`,
  tooDeep: ({ line, column }, limit) =>
    `Вложенность JSON превышает предел в ${limit} уровня: строка ${line}, столбец ${column}.`,
  cutOff: ({ line, column }) => `JSON обрывается: строка ${line}, столбец ${column}.`,
  unexpected: ({ line, column }, found) =>
    `Ошибка в JSON: не ожидалось ${quote(found)}, строка ${line}, столбец ${column}.`,
};
