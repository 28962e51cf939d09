// What a plain list does not say, and a sensible plan needs.
import { TEXTS } from '../../messages/index.ts';
import type { Draft } from '../assemble/draft.ts';
import { isObject, numberIn } from '../assemble/rules.ts';
import type { Values } from '../row.ts';
import type { TableSettings } from '../settings.ts';
import type { Table } from '../table.ts';

const USUAL_MINUTES = 30;

export function addLengths({ rows }: Table, isPlain: boolean, settings: TableSettings, draft: Draft): void {
  const stated = settings.visit_minutes;
  const lacking = rows.filter(
    ({ values }) => values.type !== 'base' && values.service_duration_s === undefined,
  );
  if (lacking.length === 0 || (!stated && !isPlain)) return;
  const minutes = stated ? numberIn(stated, 'visit_minutes', String(USUAL_MINUTES), draft) : USUAL_MINUTES;
  for (const { values } of lacking) values.service_duration_s = Math.round((minutes ?? 0) * 60);
  if (stated) return;
  const place =
    lacking.length < rows.length / 2 ? lacking[0].place('service_duration_s') : { setting: 'visit_minutes' };
  draft.findings.warn(TEXTS.lists.usualLength(USUAL_MINUTES, lacking.length), place);
}

/** Each only where it has something to act on. */
export function usualRules(request: Values): TableSettings {
  const [locations, employees = []] = [request.locations, request.employees] as Values[][];
  const own = (location: Values) => (isObject(location.extensions) ? location.extensions : {});
  const days = Number((request.options as Values).planning_days);
  const isCounted = locations.some(({ visit_count }) => Number(visit_count) > 1);
  const repeats = isCounted || locations.some((location) => 2 * Number(own(location).every_days) <= days);
  const isShared = locations.some(
    (location) => location.type !== 'base' && own(location).employees === undefined,
  );
  const rules = {
    even_spread: isCounted,
    same_weekday: repeats,
    // With no base a day's first leg is free, so that a day for each customer would be cheapest.
    day_cost: employees.length === 0 || employees.some(({ start_at }) => start_at === undefined),
    balance_employees: employees.length > 1 && isShared,
  };
  return Object.fromEntries(Object.entries(rules).flatMap(([name, isOn]) => (isOn ? [[name, 'yes']] : [])));
}
