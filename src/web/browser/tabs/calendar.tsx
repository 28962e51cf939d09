import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { hours, month, percent, shortDate, weekday } from '../common/format.ts';
import { say } from '../common/language.ts';
import { useShowMore } from '../common/show-more.tsx';
import type { Employee } from '../plan/plan.ts';
import type { Selection, View } from '../plan/view.ts';
import type { Totals, Workday } from '../plan/workday.ts';
import { moveFocus } from './grid-keys.ts';

/** Employees by days. Each heading and each worked day is a link that selects it. */
export function Calendar({ view }: { view: View }) {
  const { plan } = view;
  const { shown, more } = useShowMore([...plan.employees.values()], 50);
  const worked = new Set(plan.workdays.map(({ date }) => date));
  const monthStarts = [...worked]
    .sort()
    .filter((date, index, all) => date.slice(0, 7) !== all[index - 1]?.slice(0, 7));
  const selected = new Set(view.workdays);
  const isOneDay = view.employee && view.date;
  const columns = plan.dates.map((date) => ({ date, class: worked.has(date) ? undefined : 'idle' }));
  // The table is one tab stop: the selection if it has a link here, else the corner.
  const hasLink =
    selected.size > 0 && (view.employee ? shown.includes(view.employee) : view.date !== undefined);
  const current = view.link(hasLink ? { employee: view.employee?.id, date: view.date } : {});
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    table.current?.querySelector(`a[href="${CSS.escape(current)}"]`)?.scrollIntoView({ block: 'nearest' });
  }, [current]);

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

  const row = ({ id, colour, workdays, totals }: Employee) => (
    <tr key={id} style={{ '--colour': colour }}>
      <th scope="row">{link({ employee: id }, <span class="employee">{id}</span>, id)}</th>
      {columns.map(({ date, class: name }) => {
        const day = workdays.get(date);
        if (!day) return <td key={date} class={name} />;
        return (
          <td
            key={date}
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
              {columns.map(({ date, class: name }) => (
                <th key={date} scope="col" class={name}>
                  {worked.has(date) ? (
                    link({ date }, <DayHeading date={date} monthStarts={monthStarts} />, shortDate(date))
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
        <span class="count extra">{say.common.employees(plan.employees.size)}</span>
      </p>
    </>
  );
}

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
