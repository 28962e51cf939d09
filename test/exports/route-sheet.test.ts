import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { tabNames } from '../../src/sheets/xlsx/tab-names.ts';
import { exported, makePlan } from './support.ts';

const DETAILS = { phone: '+44 (0)20 7946 0000', comments: 'Ring twice', time_window: '09:00-12:00' };
const DESTINATION = 'destination=-37.800000,144.910000';

const pageOf = async (plan?, options?) => String(await exported('html', plan, options));

describe('in the workbook', () => {
  it('gives each employee who works a tab, by day', async () => {
    const sheets = await readExcelFile(await exported('xlsx', makePlan({ details: DETAILS })));
    expect(sheets.slice(5).map(({ sheet }) => sheet)).toEqual(['Route 1', 'Route 2']);
    const [title, , ...rows] = sheets[5].data;
    expect(title[0]).toMatch(/^1 · 27.+28 March 2027 · 3 visits · travel \d+ min, [\d.]+ km$/);
    expect(rows.map(([first, , name]) => name ?? first.split(' · ', 3).join('|'))).toEqual([
      'Saturday 27 March|09:00–15:00|2 visits',
      ...['depot', 'Shop', 'Break', 'depot', 'b', 'depot'],
      'Sunday 28 March|09:00–11:00|1 visit',
      ...['depot', 'Shop', 'depot'],
    ]);
    expect(rows[2]).toEqual([
      '11:30',
      30,
      'Shop',
      'Shop',
      DETAILS.phone,
      '09:00–12:00',
      expect.stringMatching(/^Ring twice\nWait \d+ min$/),
      expect.stringMatching(/^\d min, 1\.\d km$/),
      'Navigate',
    ]);
  });

  it("prints one page wide, links to navigation, and opens on one employee's tab", async () => {
    const parts = unzipSync(await exported('xlsx', makePlan(), { employeeId: '1' }));
    const part = (path) => strFromU8(parts[`xl/${path}`]);
    expect(part('worksheets/sheet4.xml')).toMatch(/fitToPage="1".+fitToWidth="1" fitToHeight="0"/);
    expect(part('worksheets/sheet4.xml')).toContain('<hyperlink ref="I5" r:id="rId1"/>');
    expect(part('worksheets/_rels/sheet4.xml.rels').split('<Relationship ')[1]).toContain(DESTINATION);
    expect(part('workbook.xml')).toMatch(/activeTab="3".+localSheetId="3">'Route 1'!\$1:\$2</);
  });

  it('makes a row as high as its longest text', async () => {
    const plan = makePlan({ details: { comments: `${'word '.repeat(8)}\n${'x'.repeat(70)}` } });
    const sheet = strFromU8(unzipSync(await exported('xlsx', plan))['xl/worksheets/sheet6.xml']);
    // Two lines of words, three of the long one, and the wait.
    expect(sheet).toMatch(/<row r="4" ht="15".+<row r="5" ht="90"/);
  });

  it('gives tabs names that Excel takes', () => {
    const long = 'x'.repeat(30);
    expect(tabNames(['a/b', 'A:B', "it's [1]", `${long}😀`, `${long}😎`])).toEqual([
      'a_b',
      'A_B (2)',
      'it_s _1_',
      `${long}_`,
      `${'x'.repeat(27)} (5)`,
    ]);
  });
});

describe('as a page', () => {
  it('has the details of each visit, with links to dial and to navigate', async () => {
    const page = await pageOf(makePlan({ details: DETAILS }));
    for (const text of [
      'Saturday 27 March',
      'Ring twice',
      'Open 09:00–12:00',
      'href="tel:+442079460000"',
      DESTINATION,
    ])
      expect(page).toContain(text);
  });

  it.each([
    ['020 7946 0000 / 07700 900000', ['02079460000', '07700900000']],
    ['(030) 123456, ext. 12', ['030123456']],
    ['ask at the desk', []],
  ])('dials %j as %j', async (phone, numbers) => {
    const links = (await pageOf(makePlan({ details: { phone } }))).matchAll(/href="tel:([^"]*)"/g);
    expect([...new Set([...links].map(([, number]) => number))]).toEqual(numbers);
  });

  it("shows the day's opening hours, and a night's times as a clock does", async () => {
    const page = await pageOf(
      makePlan({ details: { extensions: { opening_hours: 'Sa 08:00-13:00; Su 10:00-11:00' } } }),
    );
    expect(page).toMatch(/Open 08:00–13:00.+Open 10:00–11:00.+<b>04:00<\/b>/s);
  });

  it('navigates by the address where its building was not found', async () => {
    const plan = makePlan({ title: 'Rue Lepic & fils \ud800' });
    const pageWith = (exactness) =>
      pageOf({ ...plan, result: { ...plan.result, geocoded_locations: [{ id: '007', exactness }] } });
    expect(await pageWith('street')).toContain('destination=Rue+Lepic+%26+fils+%EF%BF%BD"');
    expect(await pageWith('building')).toContain(DESTINATION);
  });

  it("keeps users' text as text", async () => {
    const text = '"><script>alert(1)</script>';
    const page = await pageOf(
      makePlan({ title: text, firstId: text, details: { phone: text, comments: text } }),
    );
    expect(page).toContain('&quot;&gt;&lt;script&gt;');
    expect(page).not.toContain('<script');
  });

  it('speaks Russian, and says when someone has no visits', async () => {
    expect(await pageOf(makePlan(), { language: 'ru' })).toContain('Суббота, 27 марта');
    expect(await pageOf(makePlan(), { employeeId: '3' })).toContain('No visits are planned.');
  });
});
