import { addDays, WEEKDAYS, weekdayOf } from '../../../../request/dates.ts';
import type { PlanningRequest } from '../../api/types.ts';
import { dayAndMonth, shortDate, weekday } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import type { Days } from './edits.ts';

const A_MONDAY = '2024-01-01';

type Options = PlanningRequest['options'];

const weekdayName = (index: number) => weekday(addDays(A_MONDAY, index));

/** A day list may also count days from the period's start. */
const named = (days: Days, { date }: Options): string[] =>
  days.map((day) => (typeof day === 'number' ? addDays(date, day) : day));

/** As in `Fri, 8–10 Mar, 15 Mar`. */
export function describeDays(days: Days, options: Options): string {
  const names = new Set(named(days, options));
  const dates = [...names].filter((name) => /^\d{4}-/.test(name)).sort();
  const firsts = dates.filter((date) => !names.has(addDays(date, -1)));
  const lasts = dates.filter((date) => !names.has(addDays(date, 1)));
  return [
    ...WEEKDAYS.flatMap((name, index) => (names.has(name) ? weekdayName(index) : [])),
    ...firsts.map((first, index) => [...new Set([first, lasts[index]])].map(dayAndMonth).join(' – ')),
  ].join(', ');
}

interface Props {
  label: string;
  options: Options;
  days: Days;
  onChange(days: Days): void;
}

/** The period as a calendar, in which a day or a whole weekday is ticked. */
export function DayPicker({ label, options, days, onChange }: Props) {
  const ticked = new Set(named(days, options));
  const dates = Array.from({ length: options.planning_days }, (_, day) => addDays(options.date, day));
  const cell = (day: string, column: number, name: string, shown: string, isImplied = false) => (
    <label key={day} style={{ gridColumn: column + 1 }}>
      <input
        type="checkbox"
        aria-label={name}
        checked={isImplied || ticked.has(day)}
        disabled={isImplied}
        onChange={() => onChange(ticked.delete(day) ? [...ticked] : [...ticked, day])}
      />
      {shown}
    </label>
  );
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="day-picker">
        {WEEKDAYS.map((day, column) =>
          cell(day, column, say.draft.team.everyWeek(weekdayName(column)), weekdayName(column)),
        )}
        {dates.map((date) => {
          const opensMonth = date === options.date || date.endsWith('-01');
          const shown = opensMonth ? dayAndMonth(date) : String(Number(date.slice(8)));
          return cell(date, weekdayOf(date), shortDate(date), shown, ticked.has(WEEKDAYS[weekdayOf(date)]));
        })}
      </div>
      <p class="hint">{say.draft.team.howToTick}</p>
    </fieldset>
  );
}
