import type { sheets as english } from '../en/sheets.ts';
import { quote } from '../phrases.ts';

export const sheets: typeof english = {
  places: { sheet: 'лист', row: 'строка', column: 'столбец', setting: 'настройка' },

  damagedWorkbook: 'Книга повреждена или загружена не полностью. Сохраните её заново в формате .xlsx.',
  otherFormat: 'Это не книга .xlsx, или она защищена паролем. Сохраните её в формате .xlsx без пароля.',
  unpacksTooLarge: (megabytes) => `После распаковки книга больше предела в ${megabytes} МБ.`,
  tooManyParts: (limit) => `Число частей книги больше предела: ${limit}.`,
  tooManyCells: (limit) => `Число ячеек в файле больше предела: ${limit}.`,
  tooManyRows: (limit, table) =>
    `Число строк в таблице больше предела для ${table}: ${limit}. Остальные строки не прочитаны.`,
  beyondExtent: (rows, columns) => `Лист выходит за пределы: строк — ${rows}, столбцов — ${columns}.`,
  guessedEncoding: (sample) =>
    `Файл не в UTF-8, и его текст прочитан как ${quote(sample)}. Если это неверно, сохраните его как «CSV UTF-8» или укажите кодировку в настройке encoding.`,
  openQuote: 'Значение начинается с кавычки, но закрывающей кавычки нет.',
  tooManyValues: (separator) =>
    `В строке больше значений, чем в заголовке. Значение со знаком ${quote(separator)} нужно взять в кавычки.`,

  noHeader: (examples) => `Не найдена строка с названиями столбцов, такими как ${examples.join(', ')}.`,
  noRows: 'В таблице точек нет строк под названиями столбцов.',
  unknownSheet: (known) =>
    `Лист не прочитан. Чтобы он учитывался, укажите его в настройке sheets или дайте ему одно из названий: ${known.join(', ')}.`,
  repeatedSheet: 'Лист с таким названием уже есть. Оставьте один из них.',
  unknownColumn: (likely) =>
    `Название неизвестно, поэтому значения не используются.${likely ? ` Возможно, имелось в виду ${likely}.` : ''}`,
  unreadAtFirst: 'Эти данные не читаются: версия, которая приняла задачу, их не знала.',
  namelessColumn: 'У столбца нет названия, поэтому его значения не используются.',
  repeatedColumn: 'Это поле уже задано другим столбцом. Удалите или переименуйте один из них.',
  conflictingColumns: (other) => `В строке заполнен и столбец ${other}. Заполните только один из двух.`,
  secondOptionsRow: 'Параметры задаются одной строкой значений, а это вторая.',
  unknownTie: (id, sheet) => `На листе ${sheet} нет строки с id ${quote(id)}.`,
  untiedRow: (sheet, column) =>
    `Строка не используется: в ней нет ${column}, и её id не указан на листе ${sheet}.`,
  tiedById: (sheet, column) =>
    `Столбец id понят как id с листа ${sheet}. Чтобы подтвердить это, назовите его ${column}.`,
  tiedTwice: (sheet) => `Для этой строки есть данные и на листе ${sheet}. Задайте их только в одном месте.`,
  tooManyTies: (limit) => `Число использований строк листа больше предела: ${limit}.`,
  routeWithoutDay: 'В строке нужна дата, например 2027-03-01, или номер дня.',
  outsidePeriod: (count) => `Строки с датой вне периода планирования пропущены: ${count}, начиная с этой.`,

  formulaError: (text) =>
    `В ячейке ${quote(text)} вместо значения. Исправьте формулу, пересчитайте таблицу и сохраните её снова.`,
  ambiguousDate: (text) =>
    `В дате ${quote(text)} первым может быть и день, и месяц. Запишите её как ГГГГ-ММ-ДД или задайте настройку date_order: dmy или mdy.`,
  ambiguousNumber: (text) =>
    `${quote(text)} может быть и дробью, и тысячами. Запишите тысячи без разделителя или задайте настройку decimal: point или comma.`,
  ambiguousTime: (text) => `${quote(text)} не похоже на время. Запишите его через двоеточие, например 09:30.`,
  notAPoint: (text) => `${quote(text)} не похоже на широту и долготу, например 52.52, 13.40.`,

  missingSetting: (example) => `Для таблицы без листа options нужна эта настройка, например ${example}.`,
  badSetting: (text, examples) => `Значение ${quote(text)} не распознано. Примеры: ${examples}.`,
  unusedSetting: 'Настройка не используется: это задано в самом файле.',
  hoursWithoutTeam: 'Вместе с рабочими часами нужна настройка employees.',
};
