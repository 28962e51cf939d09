// What the cells of one row come to together.
import type { Point } from '../../../solver/model/index.ts';
import { DAY_MINUTES, type Span, spanOf, type Time } from '../everyday/clock.ts';
import { formatWeek, type Week, without } from '../everyday/hours.ts';
import { EVERY_DAY } from '../everyday/weekdays.ts';
import type { Weeks } from '../everyday/weeks.ts';
import { fold } from '../words/lexicon.ts';
import type { Entry } from './list.ts';
import { type MeaningName, WEEKDAY_MEANINGS } from './meanings.ts';
import type { Statement } from './statements.ts';

/** The rows of one customer: mostly one, but some lists have a row for each day or each rep. */
export class Customer {
  readonly entry: Entry;
  readonly statements: Statement[];
  id?: string;

  constructor(entry: Entry, statements: Statement[]) {
    this.entry = entry;
    this.statements = statements;
    this.id = this.text('id');
  }

  under(...meanings: MeaningName[]): Statement[] {
    return this.statements.filter(
      ({ source }) => !source.field && meanings.includes(source.meaning as MeaningName),
    );
  }

  /** The first statement that has a fact. */
  stating(key: keyof Statement): Statement | undefined {
    return this.statements.find((statement) => statement[key] !== undefined);
  }

  text(meaning: MeaningName, separator = ', '): string | undefined {
    return [...new Set(this.under(meaning).map(({ text }) => text))].join(separator) || undefined;
  }

  /** Half of a point is kept, for a fault to name the other half. */
  get point(): Partial<Point> {
    const [lat, lon] = (['lat', 'lon'] as const).map((half) => this.under(half)[0]?.degrees);
    return lat !== undefined && lon !== undefined
      ? { lat, lon }
      : (this.stating('point')?.point ?? { lat, lon });
  }

  /** A part that the address already holds is not said again. */
  get address(): string | undefined {
    const [line, name, house] = (['address', 'street', 'house_number'] as const).map((part) =>
      this.text(part)
        ?.split('\n')
        .map((each) => each.trim())
        .filter(Boolean)
        .join(', '),
    );
    const street = name && [this.text('street_type'), name].filter(Boolean).join(' ');
    const lacks = (text: string | undefined, part: string | undefined) =>
      part &&
      !fold(text ?? '')
        .split(/\s*,\s*/)
        .some((piece) => ` ${piece}`.endsWith(` ${fold(part)}`) || piece.startsWith(`${fold(part)} `))
        ? part
        : undefined;
    // The number stands where its column does: before the street in France, and after it in Spain.
    const isNumberFirst =
      this.under('house_number', street ? 'street' : 'address')[0]?.source.meaning === 'house_number';
    const road = [street ? lacks(line, street) : line, lacks(line ?? street, house)].filter(Boolean);
    const start = [street && line, (isNumberFirst ? road.reverse() : road).join(' ')]
      .filter(Boolean)
      .join(', ');
    const [postcode, town, region, country] = (['postcode', 'town', 'region', 'country'] as const).map(
      (part) => lacks(start, this.text(part)),
    );
    if (!start && !postcode && !town) return undefined;
    return [start, [postcode, town].filter(Boolean).join(' '), lacks(town, region), country]
      .filter(Boolean)
      .join(', ');
  }

  daysUnder(meaning: MeaningName): number[] | undefined {
    const days = this.under(meaning).flatMap((statement) => statement.days ?? []);
    if (meaning === 'visit_days') {
      days.push(
        ...(this.stating('everyDays')?.days ?? []),
        ...EVERY_DAY.filter((day) => this.under(WEEKDAY_MEANINGS[day]).some(({ isMarked }) => isMarked)),
      );
    }
    return days.length > 0 ? EVERY_DAY.filter((day) => days.includes(day)) : undefined;
  }

  get weeks(): Weeks | undefined {
    const all = this.statements.flatMap(({ weeks }) => weeks ?? []);
    return all[0] && { ...all[0], numbers: [...new Set(all.flatMap(({ numbers }) => numbers))] };
  }

  /** In the syntax of `opening_hours`, with the statement that they begin in. */
  get hours(): [string, Statement] | undefined {
    const pause = this.under('closed_hours').find(({ week }) => week);
    const [week, from] = this.openWeek ?? [EVERY_DAY.map((): Span[] => [[0, DAY_MINUTES]]), pause];
    if (!from) return undefined;
    const isAlone = this.under('opening_hours').length === 1;
    if (from.syntax && (!from.week || isAlone)) {
      const pauses = pause?.week ? formatWeek(pause.week).split('; ') : [];
      return [[from.syntax, ...pauses.map((rule) => `${rule} off`)].join('; '), from];
    }
    return [formatWeek(week.map((spans, day) => (pause?.week?.[day] ?? []).reduce(without, spans))), from];
  }

  /** Each weekday's own hours come before those for all. */
  private get openWeek(): [Week, Statement] | undefined {
    const [daily] = this.under(...WEEKDAY_MEANINGS).filter(({ week, time }) => week ?? time);
    if (daily) return [EVERY_DAY.map((day) => spansOn(day, this.under(WEEKDAY_MEANINGS[day]))), daily];
    const written = this.under('opening_hours');
    if (written[0]) return [EVERY_DAY.map((day) => spansOn(day, written)), written[0]];
    const times = this.under('opens', 'closes');
    const [opens, closes] = (['opens', 'closes'] as const).map((end) =>
      this.under(end).flatMap(({ time }) => time ?? []),
    );
    const midnight = { minutes: 0 };
    const pairs = Array.from({ length: Math.max(opens.length, closes.length) }, (_, index) => [
      opens[index] ?? midnight,
      closes[index] ?? midnight,
    ]);
    const spans = spansOf(pairs.flat());
    return times[0] && [EVERY_DAY.map(() => spans), times[0]];
  }
}

const spansOn = (day: number, statements: Statement[]): Span[] => [
  ...statements.flatMap(({ week }) => week?.[day] ?? []),
  ...spansOf(statements.flatMap(({ time }) => time ?? [])),
];

/** Two times make a span. A second one from midnight to midnight is a pair of cells filled with zeros. */
function spansOf(times: Time[]): Span[] {
  const spans: Span[] = [];
  for (let index = 0; index + 1 < times.length; index += 2) {
    const [from, to] = times.slice(index);
    if (index === 0 || from.minutes !== to.minutes) spans.push(spanOf(from, to, spans.at(-1)?.[1]));
  }
  return spans;
}
