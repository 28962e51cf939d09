// What is said of the columns: how each was read, what may be a misreading, and which were left unread.
import { MESSAGES, TEXTS, type Text } from '../../messages/index.ts';
import { holdsDays } from '../cells/values.ts';
import { likelyName } from '../columns.ts';
import { readSmallNumber } from '../everyday/amounts.ts';
import { notationOf, shownText } from '../everyday/cells.ts';
import { formatTime } from '../everyday/clock.ts';
import { hasUnreadAside, readBareCount } from '../everyday/frequency.ts';
import { formatWeek } from '../everyday/hours.ts';
import { daysBetweenHyphens } from '../everyday/weekdays.ts';
import type { Vocabulary } from '../fields.ts';
import type { Findings } from '../notes.ts';
import { fitOf, isBlank } from './fit.ts';
import { hasUnknownWord, isAbout } from './heading-rules.ts';
import { type List, type ListColumn, SECTION_KEY, SHEET_KEY } from './list.ts';
import { isWeekdayNumbers, likelyUnit } from './meanings.ts';
import { type Candidate, fillsOf, type Recognition } from './recognise.ts';
import type { StatementReader } from './statements.ts';

/** No visit is so short, and as minutes it is a usual length. */
const FEW_SECONDS = 180;
/** Many things have a length, hours, a status or a last date, so the values prove little. */
const OF_ANYTHING = ['duration', 'duration_hours', 'opening_hours', 'active', 'inactive', 'last_visit_date'];

export const sampleCell = ({ cells }: ListColumn) =>
  cells.find((cell) => !isBlank(shownText(cell))) ?? cells[0];

/** What a column's first value came to. */
export function readAs(column: ListColumn, reader: StatementReader): Text | undefined {
  const cell = sampleCell(column);
  const said = cell && reader.sample(column, cell);
  if (!said) return undefined;
  return (language) => {
    const say = MESSAGES[language].lists.values;
    const { everyDays, visitCount, seconds, week, time, days, point, importance } = said;
    const dayNames = days?.map((day) => say.weekdays.split(' ')[day]).join(', ');
    if (dayNames && said.weeks?.of === 'month') return say.ofMonth(dayNames, said.weeks.numbers);
    if (everyDays !== undefined) return say.everyDays(Number(everyDays.toFixed(1)));
    if (visitCount !== undefined) return say.visitCount(visitCount);
    if (seconds !== undefined) return say.minutes(Number((seconds / 60).toFixed(1)));
    if (importance !== undefined) return say.importance(importance);
    if (said.isBase !== undefined) return said.isBase ? say.base : say.customer;
    if (week) return formatWeek(week);
    if (time) return formatTime(time.minutes);
    if (said.weeks) return said.weeks.numbers.join(', ');
    if (dayNames) return dayNames;
    if (point) return `${point.lat}, ${point.lon}`;
    const flag = said.isMarked ?? said.isActive;
    if (flag !== undefined) return flag ? say.yes : say.no;
    const value = said.text ?? said.syntax ?? said.degrees ?? said.value ?? '?';
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  };
}

/** A number alone may be the days between visits, or the visits in a week or a month. */
export function questionOf({ meaning, column }: Candidate): Text | undefined {
  const bare = meaning === 'frequency' && column.cells.map(shownText).find((text) => readBareCount(text));
  return bare ? TEXTS.lists.bareFrequency(bare, column.key) : undefined;
}

/** What a column may well have been meant as, in place of how it was read. */
function doubtOf(source: Candidate): Text | undefined {
  const { meaning, field, basis, column } = source;
  const { key, sample } = column;
  const numbers = sample.flatMap((text) => readSmallNumber(text) || []);
  if (basis === 'setting') return undefined;
  if (fillsOf(source).startsWith('point') && sample.some((text) => /\bO\b|\dO$/.test(text)))
    return TEXTS.lists.westByO;
  if (meaning === 'priority') return TEXTS.lists.priorityOrdersDays(key);
  if (
    meaning === 'service_duration_s' &&
    numbers.length > 0 &&
    numbers.every((number) => number <= FEW_SECONDS)
  ) {
    return TEXTS.lists.fewSeconds(numbers[0], key);
  }
  if (meaning === 'duration' && likelyUnit(sample) !== 'minute')
    return TEXTS.lists.guessedUnit(likelyUnit(sample) === 'hour', key);
  if (meaning === 'class' && numbers.length > 0) return TEXTS.lists.numberedClasses;
  if (!field && fillsOf(source) === 'visit_count') {
    const notation = notationOf(sample);
    const aside = [...new Set(column.cells.map(shownText))].find((text) => hasUnreadAside(text, notation));
    if (aside) return TEXTS.lists.unreadAside(aside);
  }
  const pair = ['visit_days', 'frequency'].includes(meaning) && rangeOrPair(sample);
  if (pair) return TEXTS.lists.rangeOfDays(pair);
  if (
    meaning === 'employees' &&
    numbers.length === sample.length &&
    numbers.length > 0 &&
    !isAbout(column.heading, 'id')
  )
    return TEXTS.lists.numberedEmployees(key);
  const isUnsure = basis === 'heading' && hasUnknownWord(column.heading);
  if (isUnsure && meaning === 'visit_days') return TEXTS.lists.daysOfVisits(key);
  if (isUnsure && OF_ANYTHING.includes(meaning)) return TEXTS.lists.unsureHeading(meaning, key);
  const numbered = sample.find(isWeekdayNumbers);
  if (numbered && field && holdsDays(field.shape) && sample.every(isWeekdayNumbers))
    return TEXTS.lists.dayNumbers(numbered, key);
  if (numbered && !field && meaning.endsWith('_days') && meaning !== 'every_days')
    return TEXTS.lists.weekdayNumbers(numbered);
  return undefined;
}

/** `Mon-Thu` and `Tue-Fri` are the usual days of two visits a week. */
function rangeOrPair(sample: string[]): string | undefined {
  const { weekday, listsWithHyphens } = notationOf(sample);
  return sample.find((text) => {
    const [first, last] = daysBetweenHyphens(text, weekday);
    return !listsWithHyphens && [2, 3].includes(last - first);
  });
}

export function remarkOnRead(sources: Candidate[], reader: StatementReader, findings: Findings): void {
  const guessed = sources.filter(
    ({ basis, column }) => (basis === 'heading' || basis === 'values') && column.cells.length > 0,
  );
  if (guessed.length > 0) {
    const wording: Text = (language) =>
      MESSAGES[language].lists.readings(
        guessed.map(({ column, meaning }) => ({
          column: column.key,
          meaning,
          sample: shownText(sampleCell(column)),
          value: readAs(column, reader)?.(language),
        })),
      );
    findings.warn(wording, { setting: 'columns' });
  }
  for (const source of sources) {
    const [question, doubt] = [questionOf(source), doubtOf(source)];
    if (question) findings.fault(question, source.column.place);
    if (doubt) findings.warn(doubt, source.column.place);
    if (source.basis === 'values')
      findings.warn(TEXTS.lists.guessedByValues(source.meaning, source.column.key), source.column.place);
  }
}

interface Unread extends Recognition {
  chosen: Map<ListColumn, string>;
  vocabulary: Vocabulary;
  isStrict: boolean;
}

export function remarkOnUnread({ columns }: List, unread: Unread, findings: Findings): void {
  const { read, candidates, misfits, chosen, vocabulary, isStrict } = unread;
  for (const column of columns.filter((each) => !read.has(each))) {
    const { key, heading, place, sample } = column;
    const wanted = candidates.find((each) => each.column === column);
    const rival = wanted && [...read.values()].find((other) => fillsOf(other) === fillsOf(wanted));
    const misfit = misfits.get(column);
    const isTwice =
      rival &&
      wanted.rank === rival.rank &&
      (wanted.basis === 'setting' || (isStrict && wanted.basis === 'name'));
    if (isTwice) findings.fault(TEXTS.sheets.repeatedColumn, place);
    else if (chosen.has(column) || sample.every(isBlank) || !findings.hasRoomForWarnings) continue;
    else if (key === SHEET_KEY)
      findings.warn(TEXTS.lists.severalSheets([...new Set(column.cells.map(shownText))]), {
        setting: 'sheets',
      });
    else if (key === SECTION_KEY) findings.warn(TEXTS.lists.sections(sample[0]), { setting: 'columns' });
    else if (!heading) findings.warn(TEXTS.sheets.namelessColumn, place);
    else if (rival) findings.warn(TEXTS.lists.readElsewhere(rival.meaning, rival.column.key), place);
    else if (misfit) findings.warn(TEXTS.lists.misfit(shownText(sampleCell(column)), misfit), place);
    else findings.warn(TEXTS.lists.unreadColumn(key, hintFor(column, read, vocabulary)), place);
  }
}

function hintFor(column: ListColumn, read: Recognition['read'], { names }: Vocabulary): string | undefined {
  const hasReps = [...read.values()].some(({ meaning }) => meaning === 'employees');
  const isRoute = [column.heading, column.sample[0]].some((text) => isAbout(text, 'route', 'employee'));
  if (isRoute && !hasReps && fitOf(column, 'employees') > 0 && !column.sample[0].includes('@'))
    return 'employees';
  return likelyName(column.heading, names);
}
