import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { InputError } from '../../src/request/index.ts';
import { readUpload } from '../../src/sheets/index.ts';
import { openWorkbook } from '../../src/sheets/xlsx/read.ts';

export const PERIOD = { date: '2027-03-01', planning_days: '14', time_zone: '1', employees: '1' };

export const SHEETS = {
  locations: [
    ['id', 'point.lat', 'point.lon'],
    ['a', 52.5, 13.4],
    ['b', 52.51, 13.41],
  ],
  employees: [['id'], ['rep-1'], ['rep-2']],
  working_days: [
    ['start_time', 'max_finish_time'],
    ['09:00', '18:00'],
  ],
  options: [
    ['date', 'planning_days', 'time_zone'],
    ['2027-03-01', 14, 1],
  ],
};

/** A small valid workbook, with the given sheets added, replaced or (as undefined) left out. */
export function workbook(sheets = {}) {
  const given = Object.entries({ ...SHEETS, ...sheets }).filter(([, data]) => data);
  return writeExcelFile(given.map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

export const readWorkbook = async (sheets = {}, options = {}) =>
  readUpload(await workbook(sheets), { language: 'en', ...options });

export const readCsv = (content, table = {}, options = {}) =>
  readUpload(Buffer.from(content), { language: 'en', table: { ...PERIOD, ...table }, ...options });

/** The sheet of one location, with the given columns beside the required ones. */
export const oneLocation = (columns) => ({
  locations: [
    ['id', 'point.lat', 'point.lon', ...Object.keys(columns)],
    ['a', 52.5, 13.4, ...Object.values(columns)],
  ],
});

export async function refusalOf(reading) {
  const error = await reading.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error;
}

export const remark = (path, text) => ({ path, message: expect.stringContaining(text) });

/** A workbook of one sheet, from XML as other programs write it. */
export function rawWorkbook(sheet, { workbookPr = '', styles = '', strings = '' } = {}) {
  const link = (type, target) => `<Relationship Id="${type}1" Type="http://x/${type}" Target="${target}"/>`;
  const parts = {
    '_rels/.rels': `<Relationships>${link('officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook>${workbookPr}<sheets><sheet name="Sheet1" r:id="worksheet1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('worksheet', '/xl/sheet.xml')}${link('styles', 'styles.xml')}${link('sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/sheet.xml': `<worksheet>${sheet}</worksheet>`,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}

/** Each sheet's values, as they would be after copying it to another workbook. */
export async function copyOf(bytes) {
  const copy = {};
  for (const tab of await openWorkbook(bytes)) {
    copy[tab.name] = (await tab.read()).rows.map((cells) =>
      Array.from(
        { length: cells.at(-1).column },
        (_, index) => cells.find(({ column }) => column === index + 1)?.value,
      ),
    );
  }
  return copy;
}

export const withOptions = (columns) => ({
  options: [
    [...SHEETS.options[0], ...Object.keys(columns)],
    [...SHEETS.options[1], ...Object.values(columns)],
  ],
});
export const faultsOf = async (sheets, options) => (await refusalOf(readWorkbook(sheets, options))).details;
