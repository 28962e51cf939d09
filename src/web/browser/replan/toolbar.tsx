import type { ComponentChild } from 'preact';
import type { PageSettings } from '../../../http/page/settings.ts';
import { useApi } from '../api/context.ts';
import { say } from '../common/language.ts';
import { viewOf } from '../plan/view.ts';
import { type Address, goTo, linkTo } from '../shell/address.ts';
import type { Editor } from './editor.ts';
import { nextPeriod } from './edits.ts';
import { AppointmentForm } from './forms/appointment.tsx';
import { AwayForm } from './forms/away.tsx';
import { CustomerForm } from './forms/customer.tsx';
import { TodayForm } from './forms/today.tsx';

/** Each form starts from what is selected. What leads away from the plan waits until it is saved. */
export function Toolbar({ editor, address, site }: { editor: Editor; address: Address; site: PageSettings }) {
  const api = useApi();
  const { plan, action } = editor;
  const { employee, date, place } = viewOf(plan, address);
  const forms: [string, ComponentChild][] = [
    [say.replan.today.title, <TodayForm editor={editor} />],
    [say.replan.away.title, <AwayForm editor={editor} employee={employee?.id} date={date} />],
    [say.replan.appointment.title, <AppointmentForm editor={editor} place={place} date={date} />],
    [say.replan.customer.title, <CustomerForm editor={editor} site={site} />],
  ];
  const planNext = async () => goTo({ task: (await api.replan(plan.id, nextPeriod(plan))).id });

  return (
    <section class="toolbar" aria-label={say.replan.actions}>
      {forms.map(([label, form]) => (
        <button
          key={label}
          type="button"
          aria-disabled={action.busy}
          onClick={() => action.busy || editor.show(form)}
        >
          {label}
        </button>
      ))}
      {!address.draft && (
        <>
          <a class="button" href={linkTo({ update: plan.id })}>
            {say.draft.update.title}
          </a>
          <a class="button" href={linkTo({ replan: plan.id })}>
            {say.task.changeAndReplan}
          </a>
          <button
            type="button"
            class="next"
            aria-disabled={action.busy}
            onClick={() => action.busy || action.run(planNext)}
          >
            {say.replan.nextPeriod}
          </button>
        </>
      )}
    </section>
  );
}
