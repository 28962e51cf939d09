import { dayAndMonth, shortDate } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Ticks, tickOffsets } from '../common/ticks.tsx';
import type { Place } from './places.ts';

/** The period as a strip, with a mark on each day that the location is visited. */
export function Rhythm({ place, dates }: { place: Place; dates: string[] }) {
  const days = place.visits.map(({ workday }) => workday);
  const label = days.map(({ date }) => shortDate(date)).join(', ') || say.plan.noVisits;
  return (
    <div class="rhythm" role="img" aria-label={label} title={label} style={{ '--days': dates.length }}>
      {days.map(({ date, colour }) => (
        <i key={date} style={{ '--colour': colour, '--day': dates.indexOf(date) }} />
      ))}
    </div>
  );
}

export function WeekScale({ dates }: { dates: string[] }) {
  const days = tickOffsets(dates.length, 7, 4);
  return <Ticks ticks={days.map((day) => ({ share: day / dates.length, label: dayAndMonth(dates[day]) }))} />;
}
