// Whether each rule for a trade beats the ways to imitate it with the vendor's fields, and what it adds to a step.
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import { figure, type Row } from '../table.ts';
import { fieldTask, type Rig, type Run, run } from './rig.ts';

type Shop = PlanningRequest['locations'][number];
type Rep = NonNullable<PlanningRequest['employees']>[number];
type Routes = PlanningResult['routes'];

/** Fields to add. Several entries for one employee make as many employees. */
interface Change {
  shop?(index: number, shops: Shop[]): Partial<Shop>;
  rep?(index: number, rep: Rep): Partial<Rep> | Partial<Rep>[];
}

interface Imitation extends Change {
  /** Turns its plan into one for the task with the rule. */
  translate?(routes: Routes): Routes;
}

interface Trade {
  rule: Change;
  imitations: Record<string, Imitation>;
}

const HOUR_S = 3600;
const clock = (hours: number) => new Date(hours * HOUR_S * 1000).toISOString().slice(11, 16);

const VAN = { kg: 650, litres: 420 };
const loadOf = (index: number) => ({ kg: 10.5 + ((index * 37) % 90), litres: 5 + ((index * 53) % 60) });

/** One figure for both loads, in thousandths of a van, of which only `usable` may be filled. */
const asUnits = (share: (kg: number, litres: number) => number, usable: number): Imitation => ({
  shop(index) {
    const { kg, litres } = loadOf(index);
    return { shipment_size: { units: Math.ceil(1000 * share(kg / VAN.kg, litres / VAN.litres)) } };
  },
  rep: () => ({ capacity: { units: usable } }),
});

const BIN_LORRY = { units: 300 };
const binAt = (index: number) => ({ shipment_size: { units: 10 + ((index * 37) % 90) } });

/** Each trip is an employee of its own, with an equal part of the day. */
const asEmployees = (trips: number): Imitation => ({
  shop: binAt,
  rep: (_, { id }) =>
    Array.from({ length: trips }, (_, trip) => ({
      id: `${id}/${trip + 1}`,
      capacity: BIN_LORRY,
      cost: { fixed: 0 },
      working_days: [
        {
          start_time: clock(8.5 + (9 * trip) / trips),
          max_finish_time: clock(8.5 + (9 * (trip + 1)) / trips),
          hard_window: true,
        },
      ],
    })),
  translate: (routes) =>
    routes.map((route) => {
      const [employee_id, trip] = String(route.employee_id).split('/');
      return { ...route, employee_id, run_number: Number(trip) };
    }),
});

const PARKING_S = 900;
const FLATS = 3;
const inBuilding = (index: number, shops: Shop[]) => ({ point: shops[index - (index % FLATS)].point });

const asService = (addedS: number): Imitation => ({
  shop: (index, shops) => ({
    ...inBuilding(index, shops),
    service_duration_s: (shops[index].service_duration_s ?? 0) + addedS,
  }),
});

const WEEK_S = 20 * HOUR_S;
const partTimers = (fields: (rep: Rep) => Partial<Rep>): Change => ({
  rep: (index, rep) => (index < 2 ? { cost: { hour: 100 }, ...fields(rep) } : {}),
});

const asShortDays = (day: string[]) =>
  partTimers(({ working_days }) => ({
    working_days: working_days?.map((shift) => ({ ...shift, day, hard_max_duration_s: WEEK_S / day.length })),
  }));

const TRADES: Record<string, Trade> = {
  '`load` and `capacity`': {
    rule: {
      shop: (index) => ({ extensions: { load: loadOf(index) } }),
      rep: () => ({ extensions: { capacity: VAN } }),
    },
    imitations: {
      'units for the larger share of the van': asUnits(Math.max, 1000),
      'the same, overfilled by 5%': asUnits(Math.max, 1050),
      'units for the mean share, 15% spare': asUnits((kg, litres) => (kg + litres) / 2, 850),
    },
  },
  '`reloads`': {
    rule: { shop: binAt, rep: () => ({ capacity: BIN_LORRY, max_runs: 4, extensions: { reloads: true } }) },
    imitations: {
      'an employee for each half of the day': asEmployees(2),
      'an employee for each third of the day': asEmployees(3),
    },
  },
  '`parking_s`': {
    rule: { shop: (index, shops) => ({ ...inBuilding(index, shops), extensions: { parking_s: PARKING_S } }) },
    imitations: {
      'added to every service': asService(PARKING_S),
      "shared among a building's services": asService(PARKING_S / FLATS),
      'two thirds added to every service': asService((2 * PARKING_S) / 3),
    },
  },
  '`max_week_s`': {
    rule: partTimers(() => ({ extensions: { max_week_s: WEEK_S } })),
    imitations: {
      'five short days': asShortDays(['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday']),
      'four short days': asShortDays(['Monday', 'Tuesday', 'Thursday', 'Friday']),
      'three short days': asShortDays(['Monday', 'Wednesday', 'Friday']),
    },
  },
};

function withChange(task: PlanningRequest, { shop, rep }: Change): PlanningRequest {
  const shops = task.locations.filter(({ type }) => type !== 'base');
  return {
    ...task,
    locations: [
      ...task.locations.filter(({ type }) => type === 'base'),
      ...shops.map((location, index) => ({ ...location, ...shop?.(index, shops) })),
    ],
    employees: task.employees?.flatMap((employee, index) =>
      [rep?.(index, employee) ?? {}].flat().map((fields) => ({ ...employee, ...fields })),
    ),
  };
}

/** The plan keeps its days and order, and is timed afresh under the true rule. */
function priceUnder(rig: Rig, ruled: PlanningRequest, routes: Routes): Promise<Run> {
  const initial_routes = routes.map(({ day, employee_id, run_number, route }) => ({
    day,
    employee_id,
    run_number,
    route: route.filter(({ node }) => node.type === 'location').map(({ node }) => ({ node })),
  }));
  const fixed = { ...ruled, options: { ...ruled.options, fixed: true }, initial_routes };
  return run(rig, fixed, { seconds: 1, threads: 1, refereed: false });
}

export async function trades(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 300);
  const effort = { seconds: 10, threads: 1, refereed: false };
  const stepS = ({ elapsedS, iterations }: Run) => elapsedS / iterations;
  const plain = await run(rig, task, effort);
  const rows: Row[] = [];
  for (const [name, { rule, imitations }] of Object.entries(TRADES)) {
    const ruled = withChange(task, rule);
    const planned = await run(rig, ruled, effort);
    for (const [way, imitation] of Object.entries(imitations)) {
      const { routes } = (await run(rig, withChange(task, imitation), effort)).result;
      const priced = await priceUnder(rig, ruled, imitation.translate?.(routes) ?? routes);
      rows.push({
        rule: name,
        'planned with it': describe(planned),
        'step, against a plain one': `${(stepS(planned) / stepS(plain)).toFixed(1)}×`,
        imitation: way,
        'its plan': describe(priced),
      });
    }
  }
  return rows;
}

function describe({ cost, dropped, result }: Run): string {
  if (result.solver_status === 'UNFEASIBLE') return 'breaks the rule';
  return figure(cost) + (dropped > 0 ? ` (${dropped} dropped)` : '');
}
