import { type Options, stringify } from 'csv-stringify/sync';
import type { ExportedPlan } from './plan.ts';
import { AS_TEXT, routeRows, routeTable } from './route-table.ts';

/** What a spreadsheet would run, at the start of a cell or after a semicolon where that is its separator. */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[-+=@＝＋－＠])|^(?=[\t\r])/g;

const OPTIONS: Options = {
  record_delimiter: 'windows',
  quoted_match: /[;\t\r\n]/,
  // The library's own guard would also turn negative coordinates into text.
  cast: { string: (text) => text.replace(FORMULA_START, "$1'") },
};

export function* writeCsv(plan: ExportedPlan): Generator<string> {
  const { header, cells } = routeTable(plan.routes);
  // Without the mark, Excel reads UTF-8 in the local code page.
  yield stringify([header], { ...OPTIONS, bom: true });
  for (const route of plan.routes) {
    yield stringify(
      Array.from(routeRows([route]), (row) => cells(row, AS_TEXT)),
      OPTIONS,
    );
  }
}
