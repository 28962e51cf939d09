// Public benchmark files as tasks whose cost is the benchmark's objective: a unit of distance is a metre at 1 each,
// and a unit of time a second.
import type { PlanningRequest } from '../../src/index.ts';

type Location = PlanningRequest['locations'][number];

interface Site {
  x: number;
  y: number;
  demand: number;
  serviceS: number;
  window?: number[];
  rules?: Partial<Location>;
}

interface Instance {
  /** The depots come first. */
  sites: Site[];
  vehicles: { depot: number; capacity: number; longestS: number }[];
  days: number;
  round(distance: number): number;
}

const PROHIBITIVE = { fixed: 1e6, per_day: 1e6 };

const numbersByLine = (text: string): number[][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

const timeOfDay = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19);

function toTask({ sites, vehicles, days, round }: Instance): PlanningRequest {
  const depots = new Set(vehicles.map((vehicle) => vehicle.depot));
  const legs = sites.map((from) => sites.map((to) => round(Math.hypot(from.x - to.x, from.y - to.y))));
  const locations = sites.map(({ x, y, demand, serviceS, window, rules }, id): Location => {
    // Sites that coincide must stay separate stops.
    const point = { lat: 1 + y / 1e4, lon: 1 + x / 1e4 + id / 1e9 };
    if (depots.has(id)) return { id, point, type: 'base' };
    const hours = window && { time_window: window.map(timeOfDay).join('-'), hard_window: true };
    return { id, point, service_duration_s: serviceS, shipment_size: { units: demand }, ...hours, ...rules };
  });
  const employees = vehicles.map(({ depot, capacity, longestS }, id) => {
    const [opens = 0, closes = 86_399] = sites[depot].window ?? [];
    const shift = { start_time: timeOfDay(opens), max_finish_time: timeOfDay(closes), hard_window: true };
    return {
      id,
      start_at: depot,
      finish_at: depot,
      capacity: { units: capacity },
      cost: { fixed: 0, hour: 0, km: 1000 },
      working_days: [longestS > 0 ? { ...shift, hard_max_duration_s: longestS } : shift],
    };
  });
  return {
    options: {
      date: '2027-03-01',
      time_zone: 0,
      planning_days: days,
      working_days_in_week: 7,
      allow_multiple_visitors: true,
      penalize_late_service: false,
    },
    locations,
    employees,
    extensions: { matrices: { driving: { distances_m: legs, durations_s: legs } } },
  };
}

/**
 * Cordeau's format lists each client's allowed day patterns as bit masks; here they become day lists and gaps.
 * With several depots a client keeps to one, which is one visitor as long as each depot has one vehicle.
 */
export function readPeriodic(text: string): PlanningRequest {
  const [[, fleet, clients, days, depots = 1], ...lines] = numbersByLine(text);
  if (depots > 1 && fleet > 1)
    throw new Error('Instances with several vehicles at each of several depots are not read.');
  const [longestS, capacity] = lines[0];
  const period = Array.from({ length: days }, (_, day) => day);
  const sites = lines
    .slice(days * depots, days * depots + depots + clients)
    .map(([, x, y, serviceS, demand, visits, count, ...masks]) => {
      const patterns = masks
        .slice(0, count)
        .map((mask) => period.filter((day) => mask & (1 << (days - 1 - day))));
      const gaps = patterns.flatMap((pattern) => pattern.slice(1).map((day, index) => day - pattern[index]));
      const rules: Partial<Location> = { visit_count: visits, allowed_days: [...new Set(patterns.flat())] };
      if (gaps.length > 0) {
        rules.min_days_between_visits = Math.min(...gaps);
        rules.max_days_between_visits = Math.max(...gaps);
        rules.penalty = { min_days_between_visits: PROHIBITIVE, max_days_between_visits: PROHIBITIVE };
      }
      return { x, y, demand, serviceS, rules };
    });
  const vehicles = Array.from({ length: fleet * depots }, (_, index) => ({
    depot: index % depots,
    capacity,
    longestS,
  }));
  const task = toTask({ sites, vehicles, days, round: (distance) => distance });
  return { ...task, options: { ...task.options, allow_multiple_visitors: depots === 1 } };
}

/** How each family's best known costs were rounded, and PyVRP's name and scale for that. */
export const FAMILIES = {
  CVRP: { round: Math.round, peerRounding: 'round', peerScale: 1 },
  VRPTW: {
    round: (distance: number) => Math.floor(10 * distance) / 10,
    peerRounding: 'dimacs',
    peerScale: 10,
  },
  MDVRPTW: { round: (distance: number) => distance, peerRounding: 'exact', peerScale: 1000 },
};

export type Family = keyof typeof FAMILIES;

export function readVrplib(text: string): { family: Family; task: PlanningRequest } {
  const [header, ...parts] = text.split(/^([A-Z_]+)_SECTION\s*$/m);
  const field = (name: string) => new RegExp(`^${name}\\s*:\\s*(\\S+)`, 'm').exec(header)?.[1];
  const section = (name: string) =>
    parts.includes(name) ? numbersByLine(parts[parts.indexOf(name) + 1]).map((line) => line.slice(1)) : [];
  const family = field('TYPE') as Family;
  if (!(family in FAMILIES)) throw new Error(`Instances of type ${family} are not read.`);

  const [demands, services, windows, homes] = ['DEMAND', 'SERVICE_TIME', 'TIME_WINDOW', 'VEHICLES_DEPOT'].map(
    section,
  );
  const sites = section('NODE_COORD').map(([x, y], index) => ({
    x,
    y,
    demand: demands[index][0],
    serviceS: services[index]?.[0] ?? Number(field('SERVICE_TIME') ?? 0),
    window: windows[index],
  }));
  const capacity = Number(field('CAPACITY'));
  // Where the fleet is unlimited, a third more than the demand needs is plenty.
  const ample = Math.ceil((1.3 * demands.flat().reduce((total, demand) => total + demand)) / capacity) + 3;
  const vehicles = Array.from({ length: Number(field('VEHICLES') ?? ample) }, (_, index) => ({
    depot: (homes[index]?.[0] ?? 1) - 1,
    capacity,
    longestS: Number(field('VEHICLES_MAX_DURATION') ?? 0),
  }));
  return { family, task: toTask({ sites, vehicles, days: 1, round: FAMILIES[family].round }) };
}
