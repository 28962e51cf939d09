import type { Route, RouteNode } from '../api/types.ts';
import { say } from '../common/language.ts';

export interface Totals {
  visits: number;
  workedS: number;
  travelS: number;
  metres: number;
  units: number;
}

export interface Workday extends Totals {
  employee: string;
  colour: string;
  date: string;
  /** Of all the day's runs, in order. */
  nodes: RouteNode[];
  runs: Route[];
  startS: number;
  endS: number;
  /** Worked time as a share of the shift. */
  load: number;
  /** What a planner should look at, in words. */
  troubles: string[];
}

export const isVisit = ({ node }: RouteNode) => node.type === 'location' && node.value.type !== 'base';

export function joinRuns(runs: Route[]): Omit<Workday, 'employee' | 'colour' | 'date'> {
  const nodes = runs.flatMap((run) => run.route);
  const metric = (name: keyof Route['metrics']) => sum(runs, (run) => run.metrics[name] ?? 0);
  const load = metric('general_utilization');
  const troubles = {
    [say.plan.troubles.overtime]: metric('overtime_duration_s') > 0 || Math.round(load * 100) > 100,
    [say.plan.troubles.missedWindow]: nodes.some((node) => node.failed_time_window),
    [say.plan.troubles.brokenRule]: nodes.some((node) => node.violations?.length),
  };
  return {
    nodes,
    runs,
    startS: nodes[0].arrival_time_s - nodes[0].transit_duration_s,
    endS: nodes[nodes.length - 1].departure_time_s,
    visits: nodes.filter(isVisit).length,
    workedS: metric('total_duration_s'),
    travelS: metric('total_transit_duration_s'),
    metres: metric('total_transit_distance_m'),
    units: metric('total_units'),
    load,
    troubles: Object.entries(troubles).flatMap(([trouble, present]) => (present ? [trouble] : [])),
  };
}

export function sumOf(parts: Totals[]): Totals {
  const total = (name: keyof Totals) => sum(parts, (part) => part[name]);
  return {
    visits: total('visits'),
    workedS: total('workedS'),
    travelS: total('travelS'),
    metres: total('metres'),
    units: total('units'),
  };
}

function sum<Item>(items: Item[], amount: (item: Item) => number): number {
  return items.reduce((total, item) => total + amount(item), 0);
}
