import { HOUR_S } from '../../../../solver/model/index.ts';
import { clock } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Ticks, tickOffsets } from '../common/ticks.tsx';
import { breaksIn, clockRange, openText, restKind } from '../plan/hours.ts';
import { loadText, runLoadText, weekText } from '../plan/loads.ts';
import { nightAfterText, nightBeforeText } from '../plan/nights.ts';
import { nameOf } from '../plan/places.ts';
import { isVisit, type Workday } from '../plan/workday.ts';
import { draggable } from '../replan/drag.tsx';
import { useEditor } from '../replan/editor.ts';

const MOST_TICKS = 6;

/** The stretch of the clock that timelines share, in whole hours. */
interface Span {
  fromS: number;
  toS: number;
}

export function spanOf(workdays: Workday[]): Span {
  const startS = workdays.reduce((least, day) => Math.min(least, day.startS), Infinity);
  const endS = workdays.reduce((most, day) => Math.max(most, day.endS), startS + 1);
  return { fromS: Math.floor(startS / HOUR_S) * HOUR_S, toS: Math.ceil(endS / HOUR_S) * HOUR_S };
}

const share = (seconds: number, { fromS, toS }: Span) => `${(100 * seconds) / (toS - fromS)}%`;

const listed = (...parts: string[]) => parts.filter(Boolean).join(' · ');

export function ClockScale({ span: { fromS, toS } }: { span: Span }) {
  const offsets = tickOffsets(toS - fromS, HOUR_S, MOST_TICKS);
  return (
    <Ticks
      ticks={offsets.map((offsetS) => ({ share: offsetS / (toS - fromS), label: clock(fromS + offsetS) }))}
    />
  );
}

/** A day as a bar: travel, parking, waits, visits by their number, breaks, nights away, and where a later run begins. */
export function Timeline({ workday, span }: { workday: Workday; span: Span }) {
  const visits = workday.nodes.filter(isVisit);
  const editor = useEditor();
  const block = (kind: string, fromS: number, toS: number, name: string, label?: number, marks?: object) =>
    toS > fromS && (
      <i
        {...marks}
        class={kind}
        title={`${clockRange(fromS, toS)} ${name}`}
        style={{ left: share(fromS - span.fromS, span), width: share(toS - fromS, span) }}
      >
        <span>{label}</span>
      </i>
    );
  const night = (atS: number, name: string) =>
    name && <i class="night" title={name} style={{ left: share(atS - span.fromS, span) }} />;
  return (
    <div
      class="timeline"
      role="img"
      aria-label={listed(
        nightBeforeText(workday),
        say.plan.fromTo(clock(workday.startS), clock(workday.endS)),
        nightAfterText(workday),
      )}
      style={{ '--colour': workday.colour }}
    >
      {block('travel', workday.startS, workday.endS, listed(say.plan.workingDay, weekText(workday)))}
      {workday.nodes.map((stop) => {
        const { node, service_start_time_s: startS, departure_time_s: endS } = stop;
        const { arrival_time_s: arrivalS, parking_duration_s: parkingS = 0, open_span: open } = stop;
        const subject = node.type === 'break' ? say.plan[restKind(stop)] : nameOf(node.value);
        const name = listed(subject, openText(stop), loadText(stop.load), runLoadText(workday, stop));
        const number = visits.indexOf(stop) + 1;
        return [
          block('parking', arrivalS - parkingS, arrivalS, say.plan.parking),
          block('wait', startS - stop.waiting_duration_s, startS, say.plan.wait),
          number > 0
            ? block(
                stop.failed_time_window ? 'visit missed' : 'visit',
                startS,
                endS,
                name,
                number,
                draggable(editor, { workday, node: stop }),
              )
            : block(node.type === 'break' ? restKind(stop) : 'base', startS, endS, name),
          open &&
            block('open', Math.max(open.open_time_s, span.fromS), Math.min(open.close_time_s, span.toS), ''),
          breaksIn(stop).map((rest) => block('break', ...rest, say.plan.break)),
        ];
      })}
      {night(workday.startS, nightBeforeText(workday))}
      {night(workday.endS, nightAfterText(workday))}
      {workday.runs.slice(1).map(({ run_number, route: [first] }) => (
        <i
          key={run_number}
          class="next-run"
          title={listed(clock(first.service_start_time_s), runLoadText(workday, first))}
          style={{ left: share(first.service_start_time_s - span.fromS, span) }}
        />
      ))}
    </div>
  );
}
