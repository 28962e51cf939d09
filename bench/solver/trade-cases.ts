// Each rule for a trade as a change to a task, and the ways to imitate it without the rule.

import { groupBy } from '../../solver/model/index.ts';
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';

type Shop = PlanningRequest['locations'][number];
type Rep = NonNullable<PlanningRequest['employees']>[number];
export type Routes = PlanningResult['routes'];

/** Fields to add. Several entries for one shop or employee make as many of them. */
export interface Change {
  shop?(index: number, shops: Shop[]): Partial<Shop> | Partial<Shop>[];
  rep?(index: number, rep: Rep): Partial<Rep> | Partial<Rep>[];
  extensions?: PlanningRequest['extensions'];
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
const wholeOf = (id: unknown) => String(id).split('/')[0];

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

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];

/** Each with two ways to say part of it by days and windows. */
const HOURS = [
  {
    text: 'Mo-Fr 09:00-12:30,14:00-18:00; We 09:00-12:30',
    longest: { days: WEEKDAYS.toSpliced(2, 1), windows: ['09:00-12:30', '14:00-18:00'] },
    commonest: { days: WEEKDAYS, windows: ['09:00-12:30'] },
  },
  {
    text: 'Mo,We,Fr 08:00-12:00; Tu,Th 13:00-18:00',
    longest: { days: ['Tuesday', 'Thursday'], windows: ['13:00-18:00'] },
    commonest: { days: ['Monday', 'Wednesday', 'Friday'], windows: ['08:00-12:00'] },
  },
  {
    text: 'Mo 14:00-18:00; Tu-Fr 10:00-18:00',
    longest: { days: WEEKDAYS.slice(1), windows: ['10:00-18:00'] },
    commonest: { days: WEEKDAYS, windows: ['14:00-18:00'] },
  },
];

/** They take the place of the shop's window and its closed days. */
const withHours = (fields: (hours: (typeof HOURS)[number]) => Partial<Shop>): Change => ({
  shop: (index) => ({
    time_window: undefined,
    denied_days: undefined,
    ...fields(HOURS[index % HOURS.length]),
  }),
});

const asWindows = (way: 'longest' | 'commonest') =>
  withHours(({ [way]: { days, windows } }) => ({
    allowed_days: days,
    time_windows: windows.map((time_window) => ({ time_window })),
    hard_window: true,
  }));

const PARTS = [
  { start_time: '07:30', max_finish_time: '12:00', hard_window: true },
  { start_time: '14:00', max_finish_time: '18:30', hard_window: true },
];

const asForcedBreak: Imitation = {
  rep: () => ({
    working_days: [
      { ...PARTS[1], start_time: [{ time_window: '07:30-11:59' }, { time_window: '14:00-18:30' }] },
    ],
  }),
  extensions: { breaks: [{ duration_s: 2 * HOUR_S, time_window: '12:00-12:00' }] },
};

const asTwoEmployees: Imitation = {
  rep: (_, { id }) =>
    PARTS.map((part, index) => ({ id: `${id}/${index}`, cost: { fixed: 0 }, working_days: [part] })),
  // A day's parts become one route, with no way home between them.
  translate: (routes) =>
    [...groupBy(routes, ({ day, employee_id }) => `${day} ${wholeOf(employee_id)}`).values()].map(
      (parts) => ({
        ...parts[0],
        employee_id: wholeOf(parts[0].employee_id),
        route: parts.flatMap(({ route }) => route),
      }),
    ),
};

const JOB_S = 6 * HOUR_S;
const PIECES = 3;
const LUNCH = { breaks: [{ duration_s: 1800, time_window: '12:00-13:00', after_work_s: 5 * HOUR_S }] };

const withJobs = (fields: (shop: Shop) => Partial<Shop> | Partial<Shop>[]): Change => ({
  shop(index, shops) {
    const shop = shops[index];
    return shop.visit_count === 1 && !shop.time_window && index % 2 === 0 ? fields(shop) : {};
  },
});
const wholeJobs = withJobs(() => ({ service_duration_s: JOB_S }));

const asPieces: Imitation = {
  ...withJobs(({ id }) =>
    Array.from({ length: PIECES }, (_, piece) => ({
      id: piece === 0 ? id : `${id}/${piece}`,
      service_duration_s: JOB_S / PIECES,
    })),
  ),
  extensions: LUNCH,
  // The job is made where its first piece is.
  translate: (routes) =>
    routes.map((run) => ({
      ...run,
      route: run.route.filter(({ node }) => node.type === 'break' || !String(node.value.id).includes('/')),
    })),
};

export const TRADES: Record<string, Trade> = {
  '`opening_hours`': {
    rule: withHours(({ text }) => ({ extensions: { opening_hours: text } })),
    imitations: {
      'the longest hours, on the days that have them': asWindows('longest'),
      'the hours that most days share': asWindows('commonest'),
    },
  },
  'a split shift': {
    rule: { rep: () => ({ working_days: PARTS }) },
    imitations: {
      'one shift with a break at a set time': asForcedBreak,
      'an employee for each part': asTwoEmployees,
    },
  },
  'a break inside a visit': {
    rule: { ...wholeJobs, extensions: LUNCH },
    imitations: {
      'each job as three locations at one point': asPieces,
      'no break, and a day that ends sooner': {
        ...wholeJobs,
        rep: () => ({ working_days: [{ start_time: '08:30', max_finish_time: '17:00' }] }),
      },
    },
  },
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
      'five short days': asShortDays(WEEKDAYS),
      'four short days': asShortDays(['Monday', 'Tuesday', 'Thursday', 'Friday']),
      'three short days': asShortDays(['Monday', 'Wednesday', 'Friday']),
    },
  },
};
