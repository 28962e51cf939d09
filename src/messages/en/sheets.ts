// Faults and warnings about workbooks and CSV files: the file, its tables, their cells, and the settings.
import { quote } from '../phrases.ts';

export const sheets = {
  places: { sheet: 'sheet', row: 'row', column: 'column', setting: 'setting' },

  damagedWorkbook: 'The workbook is damaged or cut off. Save it again as .xlsx.',
  otherFormat: 'This is not an .xlsx workbook, or it has a password. Save it as .xlsx, with no password.',
  unpacksTooLarge: (megabytes: number) => `The workbook unpacks to more than the limit of ${megabytes} MB.`,
  tooManyParts: (limit: number) => `The workbook has more parts than the limit of ${limit}.`,
  tooManyCells: (limit: number) => `The file has more cells than the limit of ${limit}.`,
  tooManyRows: (limit: number, table: string) =>
    `The table has more rows than the limit of ${limit} for ${table}. The rest of it was not read.`,
  beyondExtent: (rows: number, columns: number) =>
    `A sheet goes beyond the limit of ${rows} rows and ${columns} columns.`,
  guessedEncoding: (sample: string) =>
    `The file is not plain UTF-8, and its text was read as ${quote(sample)}. If that is wrong, save it as "CSV UTF-8" or name its code page in the encoding setting.`,
  openQuote: 'A quotation mark opens a value here and is never closed.',
  tooManyValues: (separator: string) =>
    `The row has more values than the header. Put a value that holds ${quote(separator)} in quotation marks.`,

  noHeader: (examples: string[]) => `No row of column names, such as ${examples.join(', ')}, was found.`,
  noRows: 'The table of locations has no rows under its column names.',
  unknownSheet: (known: readonly string[]) =>
    `The sheet is not read. To use it, name it in the sheets setting, or give it one of the names ${known.join(', ')}.`,
  repeatedSheet: 'Another sheet has the same name. Keep one of them.',
  unknownColumn: (likely?: string) =>
    `The name is unknown, so its values cannot be used.${likely ? ` It may be meant as ${likely}.` : ''}`,
  unreadAtFirst: 'This is not read, as the release that accepted the task did not know it.',
  namelessColumn: 'The column has no name, so its values are not used.',
  repeatedColumn: 'An earlier column means the same field. Remove or rename one of them.',
  conflictingColumns: (other: string) =>
    `The row also has a value under ${other}. Fill in only one of the two.`,
  secondOptionsRow: 'Options take one row of values, and this is a second one.',
  unknownTie: (id: string, sheet: string) => `No row of the ${sheet} sheet has the id ${quote(id)}.`,
  untiedRow: (sheet: string, column: string) =>
    `The row is not used: it has no ${column}, and no row of the ${sheet} sheet lists its id.`,
  tiedById: (sheet: string, column: string) =>
    `Each row's id was taken as an id of the ${sheet} sheet. To confirm that, name the column ${column}.`,
  tiedTwice: (sheet: string) => `The ${sheet} sheet has rows for this one too. Give them in one place only.`,
  tooManyTies: (limit: number) => `The sheet's rows are used more often than the limit of ${limit} times.`,
  routeWithoutDay: 'The row needs a date, such as 2027-03-01, or a day number.',
  outsidePeriod: (count: number) =>
    `Rows with a date outside the planning period are left out: ${count}, starting with this one.`,

  formulaError: (text: string) =>
    `The cell holds ${quote(text)} instead of a value. Correct its formula, let the spreadsheet calculate it, and save again.`,
  ambiguousDate: (text: string) =>
    `${quote(text)} could have the day or the month first. Write it as YYYY-MM-DD, or set date_order to dmy or mdy.`,
  ambiguousNumber: (text: string) =>
    `${quote(text)} could be a fraction or thousands. Write thousands with no separator, or set decimal to point or comma.`,
  ambiguousTime: (text: string) => `${quote(text)} is not a time of day. Write it with a colon, as in 09:30.`,
  notAPoint: (text: string) => `${quote(text)} is not a latitude and a longitude, as in 52.52, 13.40.`,

  missingSetting: (example: string) =>
    `A table with no options sheet needs this setting, for example ${example}.`,
  badSetting: (text: string, examples: string) => `${quote(text)} is not understood. Examples: ${examples}.`,
  unusedSetting: 'The setting is not used: the file says this for itself.',
  hoursWithoutTeam: 'Working hours need the employees setting too.',
};
