// Tasks in the shapes of nine trades, on the same positions as the four-week task.
import type { PlanningRequest } from '../../../src/index.ts';
import { Dice } from './dice.ts';
import {
  type Field,
  home,
  livingAtHome,
  makeField,
  type Place,
  rhythm,
  toMicrodegrees,
  toRequest,
} from './shops.ts';

interface Ground {
  dice: Dice;
  /** The four-week task. */
  field(size: number): Field;
}

const CENTRE = { lat: -37.82, lon: 145 };
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'] as const;
const hardShift = (start_time: string, max_finish_time: string) => ({
  start_time,
  max_finish_time,
  hard_window: true,
});
const onTheHour = (hour: number) => `${String(hour).padStart(2, '0')}:00`;

/** Sites with nothing but a position, and a team that lives among them. */
function bare({ field }: Ground, size: number, headcount: number): Field {
  const { options, shops } = field(size + headcount);
  const homes = shops.slice(size).map(({ point }, index) => home(index, point));
  return {
    options,
    homes,
    employees: homes.map((_, index) => livingAtHome(index, hardShift('08:00', '17:00'))),
    shops: shops.slice(0, size).map(({ point }, index) => ({ id: `site-${index + 1}`, point })),
  };
}

function stretched(field: Field, factor: number): Field {
  const along = (degrees: number, centre: number) => toMicrodegrees(centre + (degrees - centre) * factor);
  const move = ({ point, ...place }: Place) => ({
    ...place,
    point: { lat: along(point.lat, CENTRE.lat), lon: along(point.lon, CENTRE.lon) },
  });
  return { ...field, homes: field.homes.map(move), shops: field.shops.map(move) };
}

const withEachShop = (field: Field, more: (shop: Place) => Partial<Place>): Field => ({
  ...field,
  shops: field.shops.map((shop) => ({ ...shop, ...more(shop) })),
});

export function withHardShifts(field: Field, headcount: number): Field {
  const employees = field.employees.slice(0, headcount);
  return {
    ...field,
    employees: employees.map((employee) => ({ ...employee, working_days: [hardShift('08:30', '17:30')] })),
  };
}

function overMonths(field: Field, months: number): Field {
  const longer = { ...field, options: { ...field.options, planning_days: 28 * months } };
  return withEachShop(longer, ({ visit_count = 1 }) =>
    visit_count === 1 ? rhythm(months, 24, 32) : rhythm(visit_count * months),
  );
}

function country(ground: Ground, stretch = 2): Field {
  const { dice } = ground;
  const field = stretched(bare(ground, 160, 2), stretch);
  const rhythms = [rhythm(1), rhythm(1), rhythm(1), rhythm(2, 11, 17), rhythm(2, 11, 17), rhythm(4, 6, 8)];
  field.employees = field.homes.map((_, index) =>
    livingAtHome(index, { start_time: '07:30', max_finish_time: '17:30' }),
  );
  return withEachShop(field, () => ({
    ...dice.pick(rhythms),
    service_duration_s: dice.pick([900, 1200, 1800]),
  }));
}

function shorthanded({ dice, field }: Ground): Field {
  const whole = field(600);
  return withEachShop(withHardShifts(whole, Math.round(0.6 * whole.employees.length)), () => ({
    penalty: { drop: { fixed: 0, per_visit: dice.pick([400, 400, 800, 800, 2500]) } },
  }));
}

export const LUNCH = { duration_s: 1800, time_window: '12:00-14:00', after_work_s: 21_600 };
export const MIDDAY_CLOSING = [{ time_window: '08:30-12:30' }, { time_window: '14:00-18:00' }];

function humane({ dice, field }: Ground): Field {
  const extensions = { breaks: [LUNCH], balance: { employees: 20, days: 20 }, same_weekday: 1000 };
  return withEachShop({ ...field(500), extensions }, ({ time_window }) =>
    !time_window && dice.chance(0.6) ? { time_windows: MIDDAY_CLOSING } : {},
  );
}

function technicians(ground: Ground): Field {
  const { dice } = ground;
  const field = bare(ground, 900, 12);
  const skills = ['lifts', 'boilers', 'alarms'];
  const workingDay = (weeks: number) => 7 * dice.below(weeks) + dice.below(5);
  field.employees = field.employees.map((employee, index) => ({
    ...employee,
    tags: (index < 6 ? [index, index + 1] : [index]).map((skill) => skills[skill % 3]),
    vacations: [workingDay(4), workingDay(4)],
  }));
  return withEachShop(field, () => {
    const due = workingDay(3);
    return {
      service_duration_s: dice.pick([1800, 2700, 3600, 5400, 7200]),
      required_tags: [dice.pick(skills)],
      allowed_days: Array.from({ length: 10 }, (_, day) => due + day),
      ...(dice.chance(0.4) && { time_window: dice.pick(['08:00-12:30', '12:00-17:00']), hard_window: true }),
    };
  });
}

function homecare(ground: Ground): Field {
  const { dice } = ground;
  const field = stretched(bare(ground, 150, 16), 0.3);
  field.options = { ...field.options, planning_days: 14, working_days_in_week: 7 };
  field.employees = field.homes.map((_, index) => {
    const daysInWeek = index % 4 === 3 ? 3 : 5;
    const day = [...Array(14).keys()].filter((each) => (each + 2 * index) % 7 < daysInWeek);
    return livingAtHome(index, {
      day,
      ...(index % 3 === 2 ? hardShift('12:00', '20:00') : hardShift('07:00', '15:00')),
    });
  });
  const needs = [
    { ...rhythm(14, 1, 1), max_distinct_visitors: 4 },
    { ...rhythm(6, 2, 3), max_distinct_visitors: 2 },
    { ...rhythm(4, 3, 4), max_distinct_visitors: 2 },
    { ...rhythm(2, 6, 8), max_distinct_visitors: 1 },
  ];
  return withEachShop(field, () => {
    const need = dice.pick(needs);
    const hour = 7 + dice.below(10);
    return {
      ...need,
      service_duration_s: dice.pick([1200, 1800, 2700]),
      time_window: `${onTheHour(hour)}-${onTheHour(hour + 3)}`,
    };
  });
}

function vending(ground: Ground): Field {
  const { dice } = ground;
  const field = bare(ground, 500, 1);
  const van = { ...field.employees[0], capacity: { units: 100 }, cost: { fixed: 20_000 } };
  const rhythms = [rhythm(1), rhythm(2, 6, 8), rhythm(2, 6, 8), rhythm(4, 3, 4), rhythm(6, 2, 3)];
  field.options = { ...field.options, planning_days: 14, allow_multiple_visitors: true };
  field.homes = [home(0, CENTRE)];
  field.employees = Array.from({ length: 10 }, (_, index) => ({ ...van, id: `van-${index + 1}` }));
  return withEachShop(field, () => ({
    ...dice.pick(rhythms),
    service_duration_s: 600,
    shipment_size: { units: dice.pick([2, 4, 6, 9]) },
  }));
}

function sizing({ dice, field: fourWeeks }: Ground): Field {
  const field = stretched({ ...fourWeeks(400), homes: [] }, 0.4);
  const post = { cost: { fixed: 60_000, hour: 100, km: 0 }, working_days: [hardShift('09:00', '18:00')] };
  field.options = { ...field.options, routing_mode: 'transit' };
  field.employees = Array.from({ length: 20 }, (_, index) => ({ ...post, id: `post-${index + 1}` }));
  return withEachShop(field, ({ denied_days, visit_count }) => ({
    required_tags: undefined,
    ...(!denied_days && visit_count === 4 && dice.chance(0.2) && { allowed_days: [dice.pick(WEEKDAYS)] }),
  }));
}

const TRADES = {
  quarter: ({ field }: Ground) => overMonths(field(300), 3),
  year: ({ field }: Ground) => overMonths(field(300), 13),
  country,
  shorthanded,
  humane,
  technicians,
  homecare,
  vending,
  sizing,
};

export type Trade = keyof typeof TRADES;
export const TRADE_NAMES = Object.keys(TRADES) as Trade[];

const groundOf = (data: string, seed: number): Ground => ({
  dice: new Dice(Math.imul(seed + 977, 2_246_822_519) >>> 0),
  field: (size) => makeField(data, size, seed),
});

export const tradeTask = (data: string, trade: Trade, seed = 1): PlanningRequest =>
  toRequest(TRADES[trade](groundOf(data, seed)));

/** The country task, spread twice as wide. */
export const wideCountry = (data: string, seed = 1): PlanningRequest =>
  toRequest(country(groundOf(data, seed), 4));
