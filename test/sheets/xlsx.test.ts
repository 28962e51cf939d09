import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readUpload } from '../../src/sheets/index.ts';
import { openWorkbook } from '../../src/sheets/xlsx/read.ts';
import { rawWorkbook, refusalOf, workbook } from './support.ts';

async function valuesOf(sheet, parts) {
  const [tab] = await openWorkbook(rawWorkbook(sheet, parts));
  return (await tab.read()).rows.map((cells) => cells.map(({ value }) => value));
}

const oneRow = (cells) => `<sheetData><row>${cells}</row></sheetData>`;
const refusalFor = (bytes) => refusalOf(readUpload(bytes, { language: 'en' }));

/** Rewrites the size that the archive's directory states for its last part, the sheet. */
function withStatedSize(archive, size) {
  archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
  return archive;
}

describe('cells of a workbook', () => {
  it.each([
    ['yyyy\\-mm\\-dd', 46447, '2027-03-01'],
    ['[$-419]d mmmm', 46447, '2027-03-01'],
    ['dd/mm/yyyy hh:mm', 46447.375, '2027-03-01T09:00:00'],
    ['h:mm AM/PM', 0.3958333333333333, '09:30:00'],
    ['[h]:mm', 1.25, '1.06:00:00'],
    ['00000', 42, '00042'],
    ['0 &quot;days&quot;', 46447, 46447],
    ['#,##0.00;[Red]-#,##0.00', 46447, 46447],
  ])('reads the format %s', async (code, number, expected) => {
    const styles = `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>`;
    expect(await valuesOf(oneRow(`<c s="1"><v>${number}</v></c>`), { styles })).toEqual([[expected]]);
  });

  it('counts dates from 1904 where the workbook does', async () => {
    const parts = {
      workbookPr: '<workbookPr date1904="1"/>',
      styles: '<cellXfs><xf numFmtId="14"/></cellXfs>',
    };
    expect(await valuesOf(oneRow('<c><v>44985</v></c>'), parts)).toEqual([['2027-03-01']]);
  });

  it('reads shared, rich and inline text, flags and the values of formulas', async () => {
    const strings = '<si><r><t>A &amp; </t></r><r><t>B_x000D_\n&#x1F600;</t></r><rPh><t>hint</t></rPh></si>';
    const cells =
      '<c t="s"><v>0</v></c><x:c t="inlineStr"><x:is><x:t>inline</x:t></x:is></x:c><c t="b"><v>1</v></c>' +
      '<c><f>30*60</f><v>1800</v></c><c t="str"><f>""</f><v></v></c><c><f>A1</f></c>';
    expect(await valuesOf(oneRow(cells), { strings })).toEqual([
      ['A & B\n😀', 'inline', true, 1800, '#CALC!'],
    ]);
  });

  it('gives a cell that is merged down to each of its rows', async () => {
    const sheet =
      '<sheetData><row><c><v>7</v></c><c><v>1</v></c></row><row><c/><c><v>2</v></c></row></sheetData>' +
      '<mergeCells><mergeCell ref="A1:A2"/></mergeCells>';
    expect(await valuesOf(sheet)).toEqual([
      [7, 1],
      [7, 2],
    ]);
  });

  it('keeps only the filled cells of a sheet that reaches the last row and column', async () => {
    const sheet =
      '<dimension ref="A1:XFD1048576"/><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    const [tab] = await openWorkbook(rawWorkbook(sheet));
    expect((await tab.read()).rows).toEqual([[{ row: 1_048_576, column: 16_384, value: 1 }]]);
  });
});

describe('a workbook that cannot be read', () => {
  it('is refused by its stated size, before it is unpacked', async () => {
    const error = await refusalFor(withStatedSize(rawWorkbook(oneRow('')), 2 ** 30));
    expect(error).toMatchObject({ kind: 'too-large', message: expect.stringContaining('256 MB') });
  });

  it('is refused when a part outgrows its stated size', async () => {
    const error = await refusalFor(withStatedSize(rawWorkbook(' '.repeat(1_000_000)), 100));
    expect(error).toMatchObject({ kind: 'unreadable', message: expect.stringContaining('damaged') });
  });

  it('is refused when its shared text, repeated, comes to too much', async () => {
    const strings = `<si><t>${'a'.repeat(2 ** 20)}</t></si>`;
    const error = await refusalFor(rawWorkbook(oneRow('<c t="s"><v>0</v></c>'.repeat(300)), { strings }));
    expect(error).toMatchObject({ kind: 'too-large', message: expect.stringContaining('256 MB') });
  });

  it('is refused beyond the last row', async () => {
    const error = await refusalFor(
      rawWorkbook('<sheetData><row r="9999999999"><c><v>1</v></c></row></sheetData>'),
    );
    expect(error).toMatchObject({ kind: 'too-large', message: expect.stringContaining('1048576 rows') });
  });

  it('is refused for a merge over too many cells', async () => {
    const error = await refusalFor(
      rawWorkbook(`${oneRow('<c><v>1</v></c>')}<mergeCell ref="A1:A99999999"/>`),
    );
    expect(error).toMatchObject({ kind: 'too-large', message: expect.stringContaining('4000000') });
  });

  it.each([
    ['cut off', async () => (await workbook()).subarray(0, 900), 'damaged or cut off'],
    ['of broken XML', () => rawWorkbook('<sheetData><row></sheetData>'), 'damaged'],
    ['an old .xls file', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as .xlsx'],
    ['another kind of archive', () => zipSync({ 'content.xml': strToU8('<a/>') }), 'Save it as .xlsx'],
  ])('says so when it is %s', async (_, make, text) => {
    expect(await refusalFor(await make())).toMatchObject({
      kind: 'unreadable',
      message: expect.stringContaining(text),
    });
  });
});
