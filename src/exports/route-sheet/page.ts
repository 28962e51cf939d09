// The route sheets as one page that needs no script and no server, so it can be sent to a phone as a file.
import { type Language, MESSAGES, type Messages } from '../../messages/index.ts';
import { escapeXml } from '../../sheets/xlsx/markup.ts';
import type { ExportedPlan } from '../plan.ts';
import { type RouteSheet, routeSheets, type SheetDay, type Stop } from './days.ts';
import { STYLE, STYLE_SOURCE } from './style.ts';

type Words = Messages['routeSheet'];

const COLUMNS = ['time', 'customer', 'phone', 'comments', 'travel', 'link'] as const;
const DIALLED_DIGITS = { least: 5, most: 15 };

/** Nothing where there is no text. */
const tag = (name: string, text: string | undefined): string =>
  text ? `<${name}>${escapeXml(text)}</${name}>` : '';

const link = (url: string, text: string): string => `<a href="${escapeXml(url)}">${escapeXml(text)}</a>`;

export function* writeRouteSheetPage(plan: ExportedPlan, language: Language): Generator<string> {
  const words = MESSAGES[language].routeSheet;
  const sheets = routeSheets(plan, MESSAGES[language]);
  yield `<!doctype html>\n<html lang="${language}"><head><meta charset="utf-8">`;
  yield `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${STYLE_SOURCE}">`;
  yield '<meta name="viewport" content="width=device-width, initial-scale=1">';
  yield '<meta name="referrer" content="no-referrer">';
  yield tag(
    'title',
    `${plan.employeeId === undefined ? words.title : words.tab(plan.employeeId)}, ${plan.outline.date}`,
  );
  yield `<style>${STYLE}</style></head><body><main>\n`;
  if (sheets.length === 0) yield tag('h1', words.noVisits);
  for (const sheet of sheets) yield* writeSheet(sheet, words);
  yield '</main></body></html>\n';
}

function* writeSheet({ employeeId, summary, days }: RouteSheet, words: Words): Generator<string> {
  const headings = COLUMNS.map(
    (name) => `<th scope="col" class="${name}">${tag('span', words.columns[name])}</th>`,
  );
  yield `<article>${tag('h1', employeeId)}${tag('p', summary)}`;
  yield `<table><thead><tr>${headings.join('')}</tr></thead>\n`;
  for (const day of days()) yield writeDay(day, employeeId, words);
  yield '</table></article>\n';
}

/** On paper each day names its employee, as the pages may part. */
function writeDay({ date, summary, stops }: SheetDay, employeeId: string, words: Words): string {
  const heading = `<th scope="rowgroup" colspan="${COLUMNS.length}">${escapeXml(date)} ${tag('span', summary)} ${tag('small', employeeId)}</th>`;
  return `<tbody><tr>${heading}</tr>\n${stops.map((stop) => writeStop(stop, words)).join('')}</tbody>`;
}

function writeStop(stop: Stop, words: Words): string {
  const below = (text: string | undefined) => (text ? `<p>${tag('small', text)}</p>` : '');
  const cells: Record<(typeof COLUMNS)[number], string> = {
    time: tag('b', stop.time) + below(stop.minutes ? words.minutes(stop.minutes) : undefined),
    customer: tag('b', stop.name) + tag('p', stop.address),
    phone: (stop.phone ? writePhone(stop.phone) : '') + below(stop.hours && words.open(stop.hours)),
    comments: escapeXml(stop.comments ?? ''),
    travel: escapeXml(stop.travel ?? ''),
    link: stop.navigationUrl ? link(stop.navigationUrl, words.navigate) : '',
  };
  const written = COLUMNS.map((name) => `<td class="${name}">${cells[name]}</td>`);
  return `<tr class="${stop.isVisit ? 'visit' : 'aside'}">${written.join('')}</tr>\n`;
}

/** Each number in the text can be dialled by a tap. Words, and what is too short or too long for a number, cannot. */
function writePhone(text: string): string {
  // Splitting by a group keeps the numbers, at the odd places.
  const parts = text.split(/([+(\d][\d ().-]*)/).map((part, index) => {
    // "+44 (0)20" is dialled without its 0.
    const number = (part.startsWith('+') ? part.replace('(0)', '') : part).replace(/[^+\d]/g, '');
    const digits = number.replace('+', '').length;
    const isNumber = index % 2 === 1 && digits >= DIALLED_DIGITS.least && digits <= DIALLED_DIGITS.most;
    return isNumber ? link(`tel:${number}`, part) : escapeXml(part);
  });
  return parts.join('');
}
