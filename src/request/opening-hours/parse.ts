// Reads OpenStreetMap's opening hours, as far as the calendar alone decides them. It never goes back over a token.
// The `opening_hours` package reads more, but is under the LGPL.
import { DAY_S, HOUR_S } from '../../../solver/model/index.ts';
import { TEXTS, type Text } from '../../messages/index.ts';
import { WEEKDAYS } from '../dates.ts';
import type { DateRange, Rule, Span, WeekdayRange, WeekRange } from './rules.ts';
import { type Token, tokenise } from './tokens.ts';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const MONTH_DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAY_NAMES = WEEKDAYS.map((name) => name.toLowerCase());
const LAST_WEEK = 53;
const LAST_NTH = 5;

/** A part that is left out is 0. */
interface DateParts {
  year: number;
  month: number;
  day: number;
}

export function parseOpeningHours(text: string): { rules: Rule[] } | { fault: Text } {
  try {
    return { rules: new Parser(tokenise(text)).rules() };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { fault: TEXTS.hours.unreadable(text.slice(error.at, error.at + 20), error.at + 1) };
  }
}

class Unreadable extends Error {
  readonly at: number;

  constructor({ at }: Token) {
    super('Unreadable opening hours');
    this.at = at;
  }
}

/** The place of the name that the word begins, if it has enough letters to tell; else -1. */
const placeAmong = (names: string[], { kind, text }: Token, letters: number): number =>
  kind === 'word' && text.length >= letters ? names.findIndex((name) => name.startsWith(text)) : -1;
const monthOf = (token: Token) => placeAmong(MONTHS, token, 3);
const weekdayOf = (token: Token) => placeAmong(DAY_NAMES, token, 2);

class Parser {
  private readonly tokens: Token[];
  private next = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  rules(): Rule[] {
    const rules = [this.rule(false)];
    while (this.peek().kind !== 'end') {
      if (this.takes(',')) rules.push(this.rule(true));
      else if (!this.takes(';')) throw new Unreadable(this.peek());
      else if (this.peek().kind !== 'end') rules.push(this.rule(false));
    }
    return rules;
  }

  private rule(adds: boolean): Rule {
    const first = this.next;
    if (this.peek().text === '24' && this.peek(1).text === '/' && this.peek(2).text === '7') this.next += 3;
    const dates = this.dates();
    const weeks = this.takes('week') ? this.weekRanges() : [];
    if (this.next > first) this.takes(':');
    const weekdays = this.list(this.isWeekday, this.weekdayRange);
    if (weekdays.length > 0) this.takes(':');
    const spans = this.list(this.isTime, this.span);
    const closes = this.takes('off') || this.takes('closed');
    // Without one of these words, a comment means that the hours are not known.
    if ((closes || this.takes('open')) && this.peek().kind === 'comment') this.next++;
    if (this.next === first) throw new Unreadable(this.peek());
    return { dates, weeks, weekdays, spans, closes, adds };
  }

  /** A comma that no such item follows is left, to begin another rule. */
  private list<Item>(begins: (ahead: number) => boolean, read: () => Item): Item[] {
    const items = begins.call(this, 0) ? [read.call(this)] : [];
    while (items.length > 0 && this.peek().text === ',' && begins.call(this, 1)) {
      this.next++;
      items.push(read.call(this));
    }
    return items;
  }

  private isTime(ahead: number): boolean {
    const { kind, text } = this.peek(ahead);
    const minutes = this.peek(ahead + 2);
    // In `Dec 24: 10:00-12:00` the colon follows a day, and no minutes follow it.
    return (
      kind === 'number' &&
      text.length <= 2 &&
      this.peek(ahead + 1).text === ':' &&
      minutes.kind === 'number' &&
      this.peek(ahead + 3).text !== ':'
    );
  }

  private isCount(ahead: number): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'number' && text.length <= 2 && !this.isTime(ahead);
  }

  private isYear(ahead: number): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'number' && text.length === 4 && monthOf(this.peek(ahead + 1)) >= 0;
  }

  private isDate(ahead: number): boolean {
    return this.isYear(ahead) || monthOf(this.peek(ahead)) >= 0;
  }

  private isWeekday(ahead: number): boolean {
    return weekdayOf(this.peek(ahead)) >= 0 || this.peek(ahead).text === 'ph';
  }

  /** In `Dec 24,26-27` the later days keep the month. */
  private dates(): DateRange[] {
    let last: DateParts | undefined;
    const isDay = (ahead: number) => Boolean(last?.day) && this.isCount(ahead);
    return this.list(
      (ahead) => this.isDate(ahead) || isDay(ahead),
      () => {
        const start = last && isDay(0) ? { ...last, day: this.dayOf(last.month) } : this.date();
        const range = this.rangeFrom(start);
        last = {
          year: Math.floor(range.to / 10_000),
          month: Math.floor(range.to / 100) % 100,
          day: start.day,
        };
        return range;
      },
    );
  }

  private rangeFrom(start: DateParts): DateRange {
    let end = start;
    if (this.takes('-')) {
      const token = this.peek();
      end = start.day && this.isCount(0) ? { ...start, day: this.dayOf(start.month) } : this.date();
      const goesBack = end.month === start.month && end.day < start.day && end.year === start.year;
      if (goesBack || (end.year > 0 && end.year < start.year) || (end.year > 0 && start.year === 0))
        throw new Unreadable(token);
    }
    const from = 100 * start.month + (start.day || 1);
    const to = 100 * end.month + (end.day || MONTH_DAYS[end.month - 1]);
    if (start.year === 0) return { from, to, hasYear: false };
    const endYear = end.year || start.year + Number(to < from);
    return { from: 10_000 * start.year + from, to: 10_000 * endYear + to, hasYear: true };
  }

  private date(): DateParts {
    const year = this.isYear(0) ? this.number(1000, 9999) : 0;
    const month = monthOf(this.peek()) + 1;
    if (month === 0) throw new Unreadable(this.peek());
    this.next++;
    return { year, month, day: this.isCount(0) ? this.dayOf(month) : 0 };
  }

  private dayOf(month: number): number {
    return this.number(1, MONTH_DAYS[month - 1]);
  }

  private weekRanges(): WeekRange[] {
    if (!this.isCount(0)) throw new Unreadable(this.peek());
    return this.list(this.isCount, () => {
      const from = this.number(1, LAST_WEEK);
      const to = this.takes('-') ? this.number(from, LAST_WEEK) : from;
      return { from, to, step: this.takes('/') ? this.number(1, LAST_WEEK) : 1 };
    });
  }

  private weekdayRange(): WeekdayRange | 'holiday' {
    if (this.takes('ph')) return 'holiday';
    const from = this.weekday();
    if (this.takes('-')) return { from, to: this.weekday(), nths: [] };
    return { from, to: from, nths: this.takes('[') ? this.nths() : [] };
  }

  private weekday(): number {
    const weekday = weekdayOf(this.peek());
    if (weekday < 0) throw new Unreadable(this.peek());
    this.next++;
    return weekday;
  }

  private nths(): number[] {
    const nths: number[] = [];
    do {
      const sign = this.takes('-') ? -1 : 1;
      const from = this.number(1, LAST_NTH);
      const to = sign > 0 && this.takes('-') ? this.number(from, LAST_NTH) : from;
      for (let nth = from; nth <= to; nth++) nths.push(sign * nth);
    } while (this.takes(','));
    this.expect(']');
    return nths;
  }

  private span(): Span {
    const open = this.time(DAY_S);
    this.expect('-');
    const close = this.time(2 * DAY_S);
    return { open, close: close > open ? close : close + DAY_S };
  }

  private time(latestS: number): number {
    const token = this.peek();
    if (!this.isTime(0) || this.peek(2).text.length !== 2) throw new Unreadable(token);
    const hours = this.number(0, 48);
    this.expect(':');
    const seconds = hours * HOUR_S + this.number(0, 59) * 60;
    if (seconds > latestS) throw new Unreadable(token);
    return seconds;
  }

  private number(least: number, most: number): number {
    const token = this.peek();
    const value = token.kind === 'number' ? Number(token.text) : Number.NaN;
    if (!(value >= least && value <= most)) throw new Unreadable(token);
    this.next++;
    return value;
  }

  private expect(text: string): void {
    if (!this.takes(text)) throw new Unreadable(this.peek());
  }

  private takes(text: string): boolean {
    const isNext = this.peek().text === text;
    if (isNext) this.next++;
    return isNext;
  }

  private peek(ahead = 0): Token {
    return this.tokens[Math.min(this.next + ahead, this.tokens.length - 1)];
  }
}
