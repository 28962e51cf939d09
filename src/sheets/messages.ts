import { quote } from '../request/messages/text.ts';
import type { Wording } from './notes.ts';

const ofFiles = {
  damagedWorkbook: () => ({
    en: 'The workbook is damaged or cut off. Save it again as .xlsx.',
    ru: 'Книга повреждена или загружена не полностью. Сохраните её заново в формате .xlsx.',
  }),
  otherFormat: () => ({
    en: 'This is not an .xlsx workbook, or it has a password. Save it as .xlsx, with no password.',
    ru: 'Это не книга .xlsx, или она защищена паролем. Сохраните её в формате .xlsx без пароля.',
  }),
  unpacksTooLarge: (megabytes: number) => ({
    en: `The workbook unpacks to more than the limit of ${megabytes} MB.`,
    ru: `После распаковки книга больше предела в ${megabytes} МБ.`,
  }),
  tooManyParts: (limit: number) => ({
    en: `The workbook has more parts than the limit of ${limit}.`,
    ru: `Число частей книги больше предела: ${limit}.`,
  }),
  tooManyCells: (limit: number) => ({
    en: `The file has more cells than the limit of ${limit}.`,
    ru: `Число ячеек в файле больше предела: ${limit}.`,
  }),
  beyondExtent: (rows: number, columns: number) => ({
    en: `A sheet goes beyond the limit of ${rows} rows and ${columns} columns.`,
    ru: `Лист выходит за пределы: строк — ${rows}, столбцов — ${columns}.`,
  }),
  guessedEncoding: (sample: string) => ({
    en: `The file is not plain UTF-8, and its text was read as ${quote(sample)}. If that is wrong, save it as "CSV UTF-8" or name its code page in the encoding setting.`,
    ru: `Файл не в UTF-8, и его текст прочитан как ${quote(sample)}. Если это неверно, сохраните его как «CSV UTF-8» или укажите кодировку в настройке encoding.`,
  }),
  openQuote: () => ({
    en: 'A quotation mark opens a value here and is never closed.',
    ru: 'Значение начинается с кавычки, но закрывающей кавычки нет.',
  }),
  tooManyValues: (separator: string) => ({
    en: `The row has more values than the header. Put a value that holds ${quote(separator)} in quotation marks.`,
    ru: `В строке больше значений, чем в заголовке. Значение со знаком ${quote(separator)} нужно взять в кавычки.`,
  }),
};

const ofTables = {
  noLocations: () => ({
    en: 'No table of locations was found. It needs a row of column names with point.lat and point.lon (or Latitude and Longitude).',
    ru: 'Таблица точек не найдена. В ней нужна строка с названиями столбцов point.lat и point.lon (или «Широта» и «Долгота»).',
  }),
  noHeader: (examples: string[]) => ({
    en: `No row of column names, such as ${examples.join(', ')}, was found.`,
    ru: `Не найдена строка с названиями столбцов, такими как ${examples.join(', ')}.`,
  }),
  noRows: () => ({
    en: 'The table of locations has no rows under its column names.',
    ru: 'В таблице точек нет строк под названиями столбцов.',
  }),
  unknownSheet: (known: readonly string[]) => ({
    en: `The sheet is not read. To use it, give it one of the names ${known.join(', ')}.`,
    ru: `Лист не прочитан. Чтобы он учитывался, дайте ему одно из названий: ${known.join(', ')}.`,
  }),
  repeatedSheet: () => ({
    en: 'Another sheet has the same name. Keep one of them.',
    ru: 'Лист с таким названием уже есть. Оставьте один из них.',
  }),
  unknownColumn: (nearest = '') => ({
    en: `The name is unknown, so its values cannot be used. The nearest known name is ${nearest}.`,
    ru: `Название неизвестно, поэтому значения не используются. Ближайшее известное название: ${nearest}.`,
  }),
  namelessColumn: () => ({
    en: 'The column has no name, so its values are not used.',
    ru: 'У столбца нет названия, поэтому его значения не используются.',
  }),
  repeatedColumn: () => ({
    en: 'An earlier column means the same field. Remove or rename one of them.',
    ru: 'Это поле уже задано другим столбцом. Удалите или переименуйте один из них.',
  }),
  conflictingColumns: (other: string) => ({
    en: `The row also has a value under ${other}. Fill in only one of the two.`,
    ru: `В строке заполнен и столбец ${other}. Заполните только один из двух.`,
  }),
  secondOptionsRow: () => ({
    en: 'Options take one row of values, and this is a second one.',
    ru: 'Параметры задаются одной строкой значений, а это вторая.',
  }),
  unknownTie: (id: string, sheet: string) => ({
    en: `No row of the ${sheet} sheet has the id ${quote(id)}.`,
    ru: `На листе ${sheet} нет строки с id ${quote(id)}.`,
  }),
  untiedRow: (sheet: string, column: string) => ({
    en: `The row is not used: it has no ${column}, and no row of the ${sheet} sheet lists its id.`,
    ru: `Строка не используется: в ней нет ${column}, и её id не указан на листе ${sheet}.`,
  }),
  tiedById: (sheet: string, column: string) => ({
    en: `Each row's id was taken as an id of the ${sheet} sheet. To confirm that, name the column ${column}.`,
    ru: `Столбец id понят как id с листа ${sheet}. Чтобы подтвердить это, назовите его ${column}.`,
  }),
  tiedTwice: (sheet: string) => ({
    en: `The ${sheet} sheet has rows for this one too. Give them in one place only.`,
    ru: `Для этой строки есть данные и на листе ${sheet}. Задайте их только в одном месте.`,
  }),
  tooManyTies: (limit: number) => ({
    en: `The sheet's rows are used more often than the limit of ${limit} times.`,
    ru: `Число использований строк листа больше предела: ${limit}.`,
  }),
  routeWithoutDay: () => ({
    en: 'The row needs a date, such as 2027-03-01, or a day number.',
    ru: 'В строке нужна дата, например 2027-03-01, или номер дня.',
  }),
  outsidePeriod: (count: number) => ({
    en: `Rows with a date outside the planning period are left out: ${count}, starting with this one.`,
    ru: `Строки с датой вне периода планирования пропущены: ${count}, начиная с этой.`,
  }),
};

const ofCells = {
  formulaError: (text: string) => ({
    en: `The cell holds ${quote(text)} instead of a value. Correct its formula, let the spreadsheet calculate it, and save again.`,
    ru: `В ячейке ${quote(text)} вместо значения. Исправьте формулу, пересчитайте таблицу и сохраните её снова.`,
  }),
  ambiguousDate: (text: string) => ({
    en: `${quote(text)} could have the day or the month first. Write it as YYYY-MM-DD, or set date_order to dmy or mdy.`,
    ru: `В дате ${quote(text)} первым может быть и день, и месяц. Запишите её как ГГГГ-ММ-ДД или задайте настройку date_order: dmy или mdy.`,
  }),
  ambiguousNumber: (text: string) => ({
    en: `${quote(text)} could be a fraction or thousands. Write thousands with no separator, or set decimal to point or comma.`,
    ru: `${quote(text)} может быть и дробью, и тысячами. Запишите тысячи без разделителя или задайте настройку decimal: point или comma.`,
  }),
  ambiguousTime: (text: string) => ({
    en: `${quote(text)} is not a time of day. Write it with a colon, as in 09:30.`,
    ru: `${quote(text)} не похоже на время. Запишите его через двоеточие, например 09:30.`,
  }),
  notAPoint: (text: string) => ({
    en: `${quote(text)} is not a latitude and a longitude, as in 52.52, 13.40.`,
    ru: `${quote(text)} не похоже на широту и долготу, например 52.52, 13.40.`,
  }),
};

const ofSettings = {
  missingSetting: (example: string) => ({
    en: `A table with no options sheet needs this setting, for example ${example}.`,
    ru: `Для таблицы без листа options нужна эта настройка, например ${example}.`,
  }),
  badSetting: (text: string, examples: string) => ({
    en: `${quote(text)} is not understood. Examples: ${examples}.`,
    ru: `Значение ${quote(text)} не распознано. Примеры: ${examples}.`,
  }),
  unusedSetting: () => ({
    en: 'The setting is not used: the file says this for itself.',
    ru: 'Настройка не используется: это задано в самом файле.',
  }),
  hoursWithoutTeam: () => ({
    en: 'Working hours need the employees setting too.',
    ru: 'Вместе с рабочими часами нужна настройка employees.',
  }),
};

export const messages = { ...ofFiles, ...ofTables, ...ofCells, ...ofSettings } satisfies Record<
  string,
  (...details: never[]) => Wording
>;
