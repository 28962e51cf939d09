import { expect, test } from 'vitest';
import { readUpload } from '../../src/sheets/index.ts';
import { openWorkbook } from '../../src/sheets/xlsx/read.ts';
import { times } from '../request/support.ts';
import { faultsOf, rawWorkbook, readCsv, readWorkbook, refusalOf, remark, SHEETS } from './support.ts';

const csvOf = (count) => `Our shops\nid,lat,lon\n${times(count, (id) => `${id},52.5,13.4\n\n`).join('')}`;
const rowOf = (texts) => `<row>${texts.map((text) => `<c t="str"><v>${text}</v></c>`).join('')}</row>`;

test('a CSV file may have as many locations as a task, beside its title and its empty rows', async () => {
  expect((await readCsv(csvOf(20_000))).request.locations).toHaveLength(20_000);
  expect((await refusalOf(readCsv(csvOf(20_001)))).message).toContain('limit of 20000');
});

// Each of these files is damaged further on, which only a reader that went on would find.
test('a CSV file is read no further than the limit', async () => {
  expect(await refusalOf(readCsv(`${csvOf(20_100)}"never closed`))).toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining('more rows than the limit of 20000 for locations'),
  });
});

test('a workbook is read no further than the limit', async () => {
  const rows = rowOf(['id', 'lat', 'lon']) + rowOf(['a', 52.5, 13.4]).repeat(40_000);
  const reading = readUpload(rawWorkbook(`<sheetData>${rows}</broken>`), { language: 'en' });
  expect((await refusalOf(reading)).details).toEqual([remark('Sheet1', 'limit of 20000 for locations')]);
});

test('each sheet has the limit of its own list', async () => {
  const employees = [['id'], ...times(1100, (id) => [id])];
  expect(await faultsOf({ employees })).toEqual([remark('employees', 'limit of 1000 for employees')]);
});

test('a long sheet of something else is passed over', async () => {
  const sales = times(20_100, (amount) => [amount]);
  const { request } = await readWorkbook({ locations: undefined, sales, shops: SHEETS.locations });
  expect(request.locations).toHaveLength(2);
});

test('text is whole wherever the pieces of a large workbook part', async () => {
  const texts = times(1500, (index) => `${index} ${'я&😀'.repeat(300)}`);
  const escaped = texts.map((text) => text.replaceAll('&', '&amp;'));
  const strings = escaped.map((text) => `<si><t>${text}</t></si>`).join('');
  const rows = escaped.map(
    (text, index) => `<row><c t="str"><v>${text}</v></c><c t="s"><v>${1499 - index}</v></c></row>`,
  );
  const [tab] = await openWorkbook(rawWorkbook(`<sheetData>${rows.join('')}</sheetData>`, { strings }));
  expect((await tab.read()).rows.map((cells) => cells.map(({ value }) => value))).toEqual(
    texts.map((text, index) => [text, texts[1499 - index]]),
  );
});
