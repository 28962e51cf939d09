import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { hours, month, percent, shortDate, weekday } from '../common/format.ts';
import { say } from '../common/language.ts';
import { useShowMore } from '../common/show-more.tsx';
import type { Change } from '../plan/compare.ts';
import { dateOf } from '../plan/now.ts';
import type { Employee } from '../plan/plan.ts';
import type { Selection, View } from '../plan/view.ts';
import type { Totals, Workday } from '../plan/workday.ts';
import { dropTarget } from '../replan/drag.tsx';
import { useEditor } from '../replan/editor.ts';
import type { Slot } from '../replan/edits.ts';
import { moveFocus } from './grid-keys.ts';

/** Employees by days. Each heading and each worked day is a link that selects it. */
export function Calendar({ view, changes }: { view: View; changes: Change[] }) {
  const { plan } = view;
  const editor = useEditor();
  const today = editor?.now && dateOf(editor.now);
  const changed = new Set(
    changes.flatMap(({ from, to }) => [from, to].map((day) => `${day?.date} ${day?.employee}`)),
  );
  const { shown, more } = useShowMore([...plan.employees.values()], 50);
  const worked = new Set(plan.workdays.map(({ date }) => date));
  // An empty weekday keeps its width, as a visit may be dropped on it.
  const isWide = (date: string) => worked.has(date) || !isWeekend(date);
  const monthStarts = plan.dates
    .filter(isWide)
    .filter((date, index, all) => date.slice(0, 7) !== all[index - 1]?.slice(0, 7));
  const selected = new Set(view.workdays);
  const target = (slot: Partial<Slot>) => (!slot.date || isWide(slot.date) ? dropTarget(editor, slot) : {});
  const isOneDay = view.employee && view.date;
  const columns = plan.dates.map((date) => ({
    date,
    marks: {
      class: isWide(date) ? undefined : 'idle',
      'data-past': !!today && date < today,
      'data-today': date === today,
    },
  }));
  // The table is one tab stop: the selection if it has a link here, else the corner.
  const hasLink =
    selected.size > 0 && (view.employee ? shown.includes(view.employee) : view.date !== undefined);
  const current = view.link(hasLink ? { employee: view.employee?.id, date: view.date } : {});
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    table.current?.querySelector(`a[href="${CSS.escape(current)}"]`)?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  const opensAtToday = useRef(!view.date);
  useEffect(() => {
    if (!opensAtToday.current) return;
    table.current
      ?.querySelector('th[data-today="true"]')
      ?.scrollIntoView({ block: 'nearest', inline: 'start' });
  }, []);

  const link = (selection: Selection, content: ComponentChildren, label?: string) => {
    const href = view.link(selection);
    const isCurrent = href === current;
    return (
      <a href={href} tabIndex={isCurrent ? 0 : -1} aria-current={isCurrent} title={label}>
        <span aria-hidden={!!label}>{content}</span>
        <span class="unseen">{label}</span>
      </a>
    );
  };

  const row = ({ id, colour, workdays, totals, away }: Employee) => (
    <tr key={id} style={{ '--colour': colour }}>
      <th scope="row" {...target({ employee: id })}>
        {link({ employee: id }, <span class="employee">{id}</span>, id)}
      </th>
      {columns.map(({ date, marks }) => {
        const day = workdays.get(date);
        const cell = {
          ...marks,
          ...target({ employee: id, date }),
          'data-changed': changed.has(`${date} ${id}`),
        };
        if (!day)
          return (
            <td key={date} {...cell}>
              {away.has(date) && isWide(date) && <small class="away">{say.replan.away.mark}</small>}
            </td>
          );
        return (
          <td
            key={date}
            {...cell}
            class="workday"
            data-faded={!isOneDay && !selected.has(day)}
            data-trouble={day.troubles.length > 0}
            style={{ '--load': Math.min(day.load, 1) }}
          >
            {link({ employee: id, date }, <Amounts totals={day} />, describe(day))}
          </td>
        );
      })}
      <td class="total">{totals.visits > 0 && <Amounts totals={totals} />}</td>
    </tr>
  );

  return (
    <>
      <div class="scroller">
        <table ref={table} class="calendar" aria-label={say.plan.calendar} onKeyDown={moveFocus}>
          <thead>
            <tr>
              <th scope="col">{link({}, say.plan.everyone)}</th>
              {columns.map(({ date, marks }) => (
                <th key={date} scope="col" {...marks} {...target({ date })}>
                  {worked.has(date) ? (
                    link({ date }, <DayHeading date={date} monthStarts={monthStarts} />, shortDate(date))
                  ) : isWide(date) ? (
                    <DayHeading date={date} monthStarts={monthStarts} />
                  ) : (
                    <span class="unseen">{shortDate(date)}</span>
                  )}
                </th>
              ))}
              <th scope="col" class="total">
                {say.plan.total}
              </th>
            </tr>
          </thead>
          <tbody>{shown.map(row)}</tbody>
        </table>
        {more}
      </div>
      <p class="hint legend">
        <span>
          <b>{say.plan.hours}</b> {say.plan.overVisits}
        </span>
        <span class="key load">{say.plan.shareOfShift}</span>
        {plan.workdays.some((day) => day.troubles.length > 0) && (
          <span class="key trouble">{say.plan.needsLook}</span>
        )}
        {changes.length > 0 && <span class="key changed">{say.replan.changes.changed}</span>}
        {today && plan.dates.includes(today) && <span class="key today">{say.plan.today}</span>}
        <span class="count extra">{say.common.employees(plan.employees.size)}</span>
      </p>
    </>
  );
}

const isWeekend = (date: string) => new Date(date).getUTCDay() % 6 === 0;

function DayHeading({ date, monthStarts }: { date: string; monthStarts: string[] }) {
  return (
    <>
      {monthStarts.length > 1 && <small class="month">{monthStarts.includes(date) && month(date)}</small>}
      <small>{weekday(date)}</small> <b>{Number(date.slice(-2))}</b>
    </>
  );
}

function Amounts({ totals }: { totals: Totals }) {
  return (
    <>
      <b>{hours(totals.workedS)}</b> <small>{totals.visits}</small>
    </>
  );
}

function describe(day: Workday): string {
  const facts = [
    say.plan.hoursWorked(hours(day.workedS)),
    say.common.visits(day.visits),
    day.load > 0 && say.plan.ofShift(percent(day.load)),
    day.units > 0 && say.plan.units(day.units),
    ...day.troubles,
  ];
  return `${day.employee}, ${shortDate(day.date)}: ${facts.filter(Boolean).join(', ')}`;
}
