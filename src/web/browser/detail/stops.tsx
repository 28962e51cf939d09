import type { RouteNode } from '../api/types.ts';
import { clock, duration, kilometres } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import { violationName } from '../plan/codes.ts';
import { breaksIn, clockRange, openText, restKind } from '../plan/hours.ts';
import { PlaceLink } from '../plan/links.tsx';
import { loadText, runLoadText } from '../plan/loads.ts';
import { type Place, placeIdOf } from '../plan/places.ts';
import type { View } from '../plan/view.ts';
import { isVisit, type Workday } from '../plan/workday.ts';
import { draggable } from '../replan/drag.tsx';
import { useEditor } from '../replan/editor.ts';
import { Handle } from '../replan/handle.tsx';
import { ClockScale, spanOf, Timeline } from './timeline.tsx';

/** One employee's day: its timeline, then each stop. */
export function Stops({ view, workday }: { view: View; workday: Workday }) {
  const span = spanOf([workday]);
  const visits = workday.nodes.filter(isVisit);
  const carried = (stop: RouteNode) => loadText(stop.load);
  const loadColumn = workday.nodes.some(carried)
    ? [{ title: say.plan.load, class: 'figure', cell: carried }]
    : [];
  const editor = useEditor();
  const placeOf = (stop: RouteNode) => {
    const id = placeIdOf(stop);
    return id === undefined ? undefined : view.plan.places.get(id);
  };
  const handle = (node: RouteNode) => {
    const place = placeOf(node);
    return place && isVisit(node) && <Handle place={place} visit={{ workday, node }} />;
  };
  const where = (stop: RouteNode) => {
    const place = placeOf(stop);
    if (!place) return <span class={`key ${restKind(stop)}`}>{say.plan[restKind(stop)]}</span>;
    if (place.isBase) return <span class="key base">{place.name}</span>;
    return (
      <>
        <span class="stop-number">{visits.indexOf(stop) + 1}</span> <PlaceLink view={view} place={place} />{' '}
        <span class="hint extra">{place.address}</span> <Appointed place={place} date={workday.date} />
      </>
    );
  };

  return (
    <div style={{ '--colour': workday.colour }}>
      <div class="day-clock">
        <ClockScale span={span} />
        <Timeline workday={workday} span={span} />
      </div>
      <Table
        label={say.plan.stops}
        rows={workday.nodes}
        marks={(node) => (isVisit(node) ? draggable(editor, { workday, node }) : {})}
        columns={[
          { title: say.replan.actions, scale: null, class: 'grip', cell: handle },
          { title: say.plan.time, class: 'name', cell: serviceTime },
          {
            title: say.plan.stop,
            class: 'grow',
            cell: (stop) => (
              <>
                {where(stop)} <span class="hint">{runLoadText(workday, stop)}</span> <Remarks stop={stop} />
              </>
            ),
          },
          ...loadColumn,
          { title: say.plan.travel, class: 'figure', cell: travelTime },
          {
            title: say.common.kilometres,
            class: 'figure extra',
            cell: ({ transit_distance_m: metres }) => metres > 0 && kilometres(metres),
          },
        ]}
      />
      {editor && <p class="footnote hint">{say.replan.visit.dragHint}</p>}
    </div>
  );
}

function travelTime({ transit_duration_s: seconds, parking_duration_s: parkingS }: RouteNode) {
  return (
    <>
      {seconds > 0 && duration(seconds)}
      {parkingS && <div class="hint extra">{say.plan.toPark(duration(parkingS))}</div>}
    </>
  );
}

export function serviceTime({ service_start_time_s: startS, departure_time_s: endS }: RouteNode): string {
  return endS > startS ? clockRange(startS, endS) : clock(startS);
}

export function Appointed({ place, date }: { place: Place; date: string }) {
  return place.appointments.has(date) ? (
    <span class="badge completed">{say.replan.appointment.badge}</span>
  ) : null;
}

export function Remarks({ stop }: { stop: RouteNode }) {
  const { waiting_duration_s: waitS, failed_time_window: missed, violations } = stop;
  return (
    <>
      {stop.open_span && <span class="badge">{openText(stop)}</span>}
      {breaksIn(stop).map(([fromS, toS]) => (
        <span key={fromS} class="badge">{`${say.plan.break} ${clockRange(fromS, toS)}`}</span>
      ))}
      {waitS >= 60 && <span class="badge">{say.plan.afterWait(duration(waitS))}</span>}
      {missed && (
        <span class="badge warning">
          {say.plan[missed.how === 'EARLY' ? 'early' : 'late'](duration(missed.duration_s))}
        </span>
      )}
      {violations?.map((violation) => (
        <span key={violation} class="badge failed">
          {violationName(violation)}
        </span>
      ))}
    </>
  );
}
