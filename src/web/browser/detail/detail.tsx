import { useEffect, useRef } from 'preact/hooks';
import { clock, hours, kilometres, percent, shortDate } from '../common/format.ts';
import { say } from '../common/language.ts';
import { weekText } from '../plan/loads.ts';
import { nightAfterText, nightBeforeText } from '../plan/nights.ts';
import type { View } from '../plan/view.ts';
import { sumOf } from '../plan/workday.ts';
import { PlaceVisits } from './place-visits.tsx';
import { Stops } from './stops.tsx';
import { Team } from './team.tsx';
import { TeamVerdict } from './team-verdict.tsx';
import { Workdays } from './workdays.tsx';

/** Says more about whatever is selected. */
export function Detail({ view }: { view: View }) {
  const { employee, date, place } = view;
  const title = place?.name ?? [employee?.id, date && shortDate(date)].filter(Boolean).join(', ');
  const heading = useRef<HTMLHeadingElement>(null);
  const shownTitle = useRef(title);
  useEffect(() => {
    if (shownTitle.current === title) return;
    shownTitle.current = title;
    // A link in this panel goes with its content, and would leave the keyboard nowhere.
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    // On a phone the answer to a tap would be out of sight.
    if (title) heading.current?.scrollIntoView({ block: 'nearest' });
  }, [title]);

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // An employee's days open at today, with yesterday under the table's head.
    const past = title
      ? [...(scroller.current?.querySelectorAll<HTMLElement>('tr[data-past="true"]') ?? [])]
      : [];
    scroller.current?.scrollTo({ top: past.at(-1)?.offsetTop });
  }, [title]);

  return (
    <section class="card detail" aria-label={say.plan.selection}>
      <header>
        <h2 ref={heading} tabIndex={-1} aria-live="polite">
          {title || say.plan.team}
        </h2>
        <p class="facts">{factsOf(view).map((fact) => fact && <span key={fact}>{fact}</span>)}</p>
        {title && <a href={view.link({})}>{say.plan.showEveryone}</a>}
      </header>
      <div ref={scroller} class="scroller" key={title}>
        <Content view={view} />
      </div>
    </section>
  );
}

function Content({ view }: { view: View }) {
  const { employee, date, place, workdays } = view;
  if (place) return <PlaceVisits view={view} place={place} />;
  if (workdays.length === 0) return <p class="footnote hint">{say.plan.noRoutes}</p>;
  if (employee && date) return <Stops view={view} workday={workdays[0]} />;
  if (employee || date) return <Workdays view={view} />;
  return (
    <>
      <TeamVerdict plan={view.plan} />
      <Team view={view} />
    </>
  );
}

function factsOf({ employee, date, place, workdays }: View): (string | false | undefined)[] {
  if (place)
    return [
      place.name !== place.id && place.id,
      place.address,
      say.common.visits(place.visits.length),
      ...place.wishes,
    ];
  const { visits, workedS, metres, units } = sumOf(workdays);
  const day = employee && date ? workdays.at(0) : undefined;
  return [
    day && `${clock(day.startS)}–${clock(day.endS)}`,
    say.common.visits(visits),
    `${hours(workedS)} ${say.common.hours}`,
    `${kilometres(metres)} ${say.common.kilometres}`,
    units > 0 && say.plan.units(units),
    !!day?.load && say.plan.ofShift(percent(day.load)),
    day && weekText(day),
    day && nightBeforeText(day),
    day && nightAfterText(day),
    ...(day?.troubles ?? []),
  ];
}
