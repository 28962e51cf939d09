// What runs and visits carry, and how full the week is, in words.
import type { Route, RouteNode } from '../api/types.ts';
import { hours } from '../common/format.ts';
import { say } from '../common/language.ts';
import type { Workday } from './workday.ts';

/** An amount may be 0.004 cubic metres as well as 12,500 grams. */
const amounts = new Intl.NumberFormat(say.common.locale, { maximumSignificantDigits: 6 });

/** Empty for none. */
export function loadText(load: Route['load'] = {}, units = 0): string {
  const named = Object.entries(load).map(([name, amount]) => `${amounts.format(amount)} ${name}`);
  return [...(units > 0 ? [say.plan.units(units)] : []), ...named].join(', ');
}

/** For the node that begins a run. The units of a day with one run are among the day's own figures. */
export function runLoadText({ runs }: Workday, stop: RouteNode): string {
  const run = runs.find(({ route }) => route[0] === stop);
  const load = run && loadText(run.load, runs.length > 1 ? run.metrics.total_units : 0);
  return load ? say.plan.runLoad(run.run_number, load) : '';
}

/** Empty for an employee whose week has no limit. */
export function weekText({ runs: [{ week }] }: Workday): string {
  return week ? say.plan.ofWeek(hours(week.duration_s), hours(week.max_duration_s)) : '';
}
