// The route sheets as a workbook's tabs, one page wide.
import type { Messages } from '../../messages/index.ts';
import type { OutputCell, PrintedSheet } from '../../sheets/xlsx/write.ts';
import type { ExportedPlan } from '../plan.ts';
import { routeSheets, type Stop } from './days.ts';

/** In characters. Together they fill a page that lies on its side. */
const WIDTHS = {
  time: 7,
  stay: 9,
  customer: 28,
  address: 34,
  phone: 19,
  hours: 13,
  comments: 32,
  travel: 16,
  link: 10,
} satisfies Record<keyof Messages['routeSheet']['columns'], number>;

type Column = keyof typeof WIDTHS;
const COLUMNS = Object.keys(WIDTHS) as Column[];

export function routeSheetTabs(plan: ExportedPlan, messages: Messages): PrintedSheet[] {
  const words = messages.routeSheet;
  const cellsOf = (stop: Stop): OutputCell[] => {
    const link = stop.navigationUrl && { text: words.navigate, url: stop.navigationUrl };
    const cells: Partial<Record<Column, OutputCell>> = {
      ...stop,
      stay: stop.minutes,
      customer: stop.name,
      link,
    };
    return COLUMNS.map((column) => cells[column]);
  };
  return routeSheets(plan, messages).map(({ employeeId, summary, days }) => ({
    name: words.tab(employeeId),
    title: `${employeeId} · ${summary}`,
    columns: COLUMNS.map((column) => ({ heading: words.columns[column], width: WIDTHS[column] })),
    *sections() {
      for (const day of days())
        yield { heading: `${day.date} · ${day.summary}`, rows: day.stops.map(cellsOf) };
    },
    isFirstShown: plan.employeeId !== undefined,
  }));
}
