// What an employee takes along, in words: their days, and each day's stops. The page and the workbook lay it out.
import { DAY_S, groupBy } from '../../../solver/model/index.ts';
import type { Route } from '../../../solver/report/index.ts';
import type { Messages } from '../../messages/index.ts';
import { addDays } from '../../request/dates.ts';
import { minutesOf, spanOf, timeOf } from '../clock.ts';
import { type Brief, briefsOf } from '../outline.ts';
import { type ExportedPlan, kindOf, loadText, nameOf, type Place } from '../plan.ts';
import { nightBefore, precedesNight, type RouteRow, routeRows } from '../route-table.ts';

export interface Stop {
  isVisit: boolean;
  time: string;
  minutes?: number;
  name: string;
  address?: string;
  phone?: string;
  hours?: string;
  comments?: string;
  /** The leg that leads here. */
  travel?: string;
  navigationUrl?: string;
}

export interface SheetDay {
  date: string;
  summary: string;
  stops: Stop[];
}

export interface RouteSheet {
  employeeId: string;
  summary: string;
  /** Made one at a time. */
  days(): Iterable<SheetDay>;
}

/** Escaped, it stays within the longest link that Excel takes. */
const LONGEST_DESTINATION = 200;

/** Unlike `encodeURIComponent`, it takes any text. */
const escapeQuery = (text: string): string => String(new URLSearchParams([['', text]])).slice(1);

const joined = (parts: (string | false | undefined)[], separator: string): string | undefined =>
  parts.filter(Boolean).join(separator) || undefined;

/** One for each employee who works, in the request's order. */
export function routeSheets(plan: ExportedPlan, messages: Messages): RouteSheet[] {
  const { outline, routes } = plan;
  const writer = new DayWriter(messages, plan);
  const period = writer.period(outline.date, addDays(outline.date, outline.dayCount - 1));
  const rank = new Map(outline.employeeIds.map((id, index) => [id, index]));
  const rankOf = (id: string) => rank.get(id) ?? Number(id);
  return [...groupBy(routes, ({ employee_id }) => String(employee_id))]
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .map(([employeeId, own]) => ({
      employeeId,
      summary: `${period} · ${writer.totals(own)}`,
      *days() {
        for (const runs of groupBy(own, ({ day }) => day).values()) yield writer.day(runs);
      },
    }));
}

class DayWriter {
  readonly #words: Messages['routeSheet'];
  readonly #remarkWords: Messages['calendar'];
  readonly #roughlyPlaced: Set<string>;
  readonly #briefs: Map<string, Brief>;
  readonly #weekdayAndDate: Intl.DateTimeFormat;
  readonly #date: Intl.DateTimeFormat;
  readonly #tenths: Intl.NumberFormat;

  constructor({ routeSheet, calendar }: Messages, { outline, roughlyPlaced }: ExportedPlan) {
    this.#words = routeSheet;
    this.#remarkWords = calendar;
    this.#roughlyPlaced = roughlyPlaced;
    this.#briefs = briefsOf(outline);
    const date = { day: 'numeric', month: 'long', timeZone: 'UTC' } as const;
    this.#weekdayAndDate = new Intl.DateTimeFormat(routeSheet.locale, { ...date, weekday: 'long' });
    this.#date = new Intl.DateTimeFormat(routeSheet.locale, { ...date, year: 'numeric' });
    this.#tenths = new Intl.NumberFormat(routeSheet.locale, { maximumFractionDigits: 1 });
  }

  period(first: string, last: string): string {
    return this.#date.formatRange(Date.parse(first), Date.parse(last));
  }

  totals(runs: Route[]): string {
    const sum = (metric: keyof Route['metrics']) => runs.reduce((all, run) => all + run.metrics[metric], 0);
    const travel = this.#travel(sum('total_transit_duration_s'), sum('total_transit_distance_m'));
    return [this.#words.visits(sum('accomplished_visits')), travel && this.#words.travelled(travel)]
      .filter(Boolean)
      .join(' · ');
  }

  day(runs: Route[]): SheetDay {
    const rows = [...routeRows(runs)];
    const [first, last] = [rows[0].node, rows[rows.length - 1].node];
    const date = this.#weekdayAndDate.format(Date.parse(runs[0].date));
    return {
      date: date[0].toUpperCase() + date.slice(1),
      summary: `${spanOf(first.service_start_time_s, last.departure_time_s)} · ${this.totals(runs)}`,
      stops: rows.filter((row, index) => !repeatsBase(row, rows[index - 1])).map((row) => this.#stop(row)),
    };
  }

  #stop(row: RouteRow): Stop {
    const { node, place } = row;
    const isOffDuty = kindOf(node) === 'pause';
    return {
      isVisit: place?.type === 'check-in',
      time: timeOf(node.service_start_time_s),
      minutes: minutesOf(node.departure_time_s - node.service_start_time_s) || undefined,
      travel: this.#travel(node.transit_duration_s, node.transit_distance_m),
      ...(place ? this.#place(place, row) : { name: isOffDuty ? this.#words.pause : this.#words.break }),
    };
  }

  #place(place: Place, row: RouteRow) {
    const { node } = row;
    const { phone, comments, windows = [] } = this.#briefs.get(String(place.id)) ?? {};
    const spans = node.open_span ? [[node.open_span.open_time_s, node.open_span.close_time_s]] : windows;
    const name = nameOf(place);
    const navigationUrl = this.#words.navigationUrl(this.#destination(place));
    // An employee knows their own base, which stands twice in each day.
    if (place.type === 'base')
      return { name, navigationUrl: node.transit_duration_s > 0 ? navigationUrl : undefined };
    return {
      name,
      address: place.address,
      phone,
      hours: joined(
        spans.map(([open, close]) => close - open < DAY_S && spanOf(open, close)),
        ', ',
      ),
      comments: joined([comments, ...this.#remarks(row)], '\n'),
      navigationUrl,
    };
  }

  /** A map application may well know an address that the geocoder found only roughly. */
  #destination({ id, point, address }: Place): string {
    if (!address || !this.#roughlyPlaced.has(String(id)))
      return `${point.lat.toFixed(6)},${point.lon.toFixed(6)}`;
    return escapeQuery(address.slice(0, LONGEST_DESTINATION));
  }

  #remarks(row: RouteRow): (string | false | undefined)[] {
    const { node } = row;
    const origin = nightBefore(row);
    const { breaks = [], waiting_duration_s, failed_time_window } = node;
    const load = loadText(node);
    const wait = minutesOf(waiting_duration_s);
    const late = failed_time_window?.how === 'LATE' ? minutesOf(failed_time_window.duration_s) : 0;
    return [
      origin && `${this.#remarkWords.startsFrom}: ${origin.title || origin.id}`,
      load && `${this.#remarkWords.load}: ${load}`,
      ...breaks.map(
        ({ start_time_s: start, duration_s }) => `${this.#words.break} ${spanOf(start, start + duration_s)}`,
      ),
      wait > 0 && this.#words.wait(wait),
      late > 0 && this.#words.late(late),
      precedesNight(row) && this.#remarkWords.nightAway,
    ];
  }

  #travel(seconds: number, metres: number): string | undefined {
    if (seconds === 0 && metres === 0) return undefined;
    const kilometres = this.#words.kilometres(this.#tenths.format(metres / 1000));
    return `${this.#words.minutes(Math.max(1, minutesOf(seconds)))}, ${kilometres}`;
  }
}

/** A run starts at the base where the one before has just ended. */
const repeatsBase = ({ node, place }: RouteRow, before?: RouteRow): boolean =>
  place?.type === 'base' &&
  before?.place?.id === place.id &&
  before.node.service_start_time_s === node.departure_time_s;
