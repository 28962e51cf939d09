// The looks that a written cell can have. A cell names its look by its place in this list.
import { element, MAIN_NAMESPACE } from './markup.ts';

const NUMBER_FORMATS = {
  general: 'General',
  /** Keeps `=1+1` and `007` as they are even when someone edits the cell. */
  text: '@',
  amount: '0.00',
  date: 'yyyy-mm-dd',
  weekday: 'ddd d mmm',
  /** Runs on past midnight: 26:00 is 02:00 of the next morning. */
  time: '[h]:mm',
};
const BUILT_IN_FORMATS: Partial<Record<Format, number>> = { general: 0, amount: 2, text: 49 };
const FIRST_CUSTOM_FORMAT = 164;

const FACE = '<sz val="11"/><name val="Calibri"/>';
const FONTS = [
  FACE,
  `<b/>${FACE}`,
  '<i/><sz val="11"/><color rgb="FF555555"/><name val="Calibri"/>',
  '<b/><sz val="14"/><name val="Calibri"/>',
  '<u/><sz val="11"/><color rgb="FF0B57D0"/><name val="Calibri"/>',
];
/** Excel keeps the first two for itself. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  '<patternFill patternType="solid"><fgColor rgb="FFDDE7F3"/></patternFill>',
];

const BORDERS = ['<bottom/>', '<bottom style="thin"><color rgb="FFD5DAE1"/></bottom>'];
const WRAPPED = '<alignment horizontal="left" vertical="top" wrapText="1"/>';

const ROLES = {
  body: { fontId: 0, fillId: 0, alignment: '' },
  header: { fontId: 1, fillId: 2, alignment: '' },
  label: { fontId: 2, fillId: 0, alignment: '<alignment vertical="top" wrapText="1"/>' },
  title: { fontId: 3, fillId: 0, alignment: '' },
  line: { fontId: 0, fillId: 0, borderId: 1, alignment: WRAPPED },
  link: { fontId: 4, fillId: 0, borderId: 1, alignment: WRAPPED },
};

export type Format = keyof typeof NUMBER_FORMATS;
export type Role = keyof typeof ROLES;

const FORMAT_NAMES = Object.keys(NUMBER_FORMATS) as Format[];
const ROLE_NAMES = Object.keys(ROLES) as Role[];

export const styleOf = (role: Role, format: Format): number =>
  ROLE_NAMES.indexOf(role) * FORMAT_NAMES.length + FORMAT_NAMES.indexOf(format);

const idOf = (format: Format) =>
  BUILT_IN_FORMATS[format] ?? FIRST_CUSTOM_FORMAT + FORMAT_NAMES.indexOf(format);

const counted = (name: string, items: string[]) => element(name, { count: items.length }, items.join(''));

export function writeStyles(): string {
  const customFormats = FORMAT_NAMES.filter((format) => !(format in BUILT_IN_FORMATS)).map((format) =>
    element('numFmt', { numFmtId: idOf(format), formatCode: NUMBER_FORMATS[format] }),
  );
  const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
  const styles = Object.values(ROLES).flatMap(({ alignment, ...look }) =>
    FORMAT_NAMES.map((format) =>
      element('xf', { numFmtId: idOf(format), borderId: 0, ...look, xfId: 0, ...applied }, alignment),
    ),
  );
  const parts = [
    counted('numFmts', customFormats),
    counted(
      'fonts',
      FONTS.map((font) => element('font', {}, font)),
    ),
    counted(
      'fills',
      FILLS.map((fill) => element('fill', {}, fill)),
    ),
    counted(
      'borders',
      BORDERS.map((bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`),
    ),
    counted('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    counted('cellXfs', styles),
    counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ];
  return element('styleSheet', { xmlns: MAIN_NAMESPACE }, parts.join(''));
}
