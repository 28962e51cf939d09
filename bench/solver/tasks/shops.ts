// A four-week merchandising task on real shop positions. Rhythms, hours and the team are invented from the seed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PlanningRequest } from '../../../src/index.ts';
import { Dice } from './dice.ts';

export type Place = PlanningRequest['locations'][number] & { point: { lat: number; lon: number } };
export type Worker = NonNullable<PlanningRequest['employees']>[number];

export interface Field {
  options: PlanningRequest['options'];
  employees: Worker[];
  homes: Place[];
  shops: Place[];
  extensions?: PlanningRequest['extensions'];
}

export const rhythm = (visit_count: number, least?: number, most?: number): Partial<Place> => ({
  visit_count,
  ...(least && { min_days_between_visits: least, max_days_between_visits: most }),
});

export const toMicrodegrees = (degrees: number): number => Number(degrees.toFixed(6));

const RHYTHMS = [
  { share: 0.1, item: rhythm(8, 2, 5) },
  { share: 0.35, item: rhythm(4, 6, 8) },
  { share: 0.35, item: rhythm(2, 12, 16) },
  { share: 0.2, item: rhythm(1) },
];
const HOURS = [
  { share: 0.55, item: {} },
  ...['09:00-13:00', '12:00-17:30', '10:00-16:00'].map((time_window) => ({
    share: 0.15,
    item: { time_window },
  })),
];
const MONTHLY_SERVICE_S = 100 * 3600;
const HOME_OFFSET = 0.003;

export function makeField(data: string, size: number, seed = 1): Field {
  const dice = new Dice(Math.imul(seed, 2_654_435_761) >>> 0);
  const positions = shuffledPositions(data, dice);
  const shops = positions.slice(0, size).map(
    ({ point, kind }, index): Place => ({
      id: `shop-${index + 1}`,
      title: `${kind || 'shop'} ${index + 1}`,
      point,
      ...dice.weighted(RHYTHMS),
      ...dice.weighted(HOURS),
      service_duration_s: dice.pick([900, 1200, 1800, 2700]),
      ...(dice.chance(0.15) && { denied_days: [dice.pick(['Monday', 'Wednesday', 'Friday'] as const)] }),
      ...(kind === 'alcohol' && { required_tags: ['liquor'] }),
    }),
  );
  const serviceS = shops.reduce(
    (total, shop) => total + Number(shop.visit_count) * Number(shop.service_duration_s),
    0,
  );
  const homes = Array.from({ length: Math.ceil(serviceS / MONTHLY_SERVICE_S) }, (_, index) => {
    const { lat, lon } = dice.pick(positions).point;
    return home(index, { lat: toMicrodegrees(lat + HOME_OFFSET), lon: toMicrodegrees(lon + HOME_OFFSET) });
  });
  const employees = homes.map((_, index) => ({
    ...livingAtHome(index, { start_time: '08:30', max_finish_time: '17:30' }),
    ...(index % 2 === 0 && { tags: ['liquor'] }),
  }));
  return {
    options: { date: '2027-03-01', time_zone: 'Australia/Melbourne', planning_days: 28 },
    employees,
    homes,
    shops,
  };
}

export const home = (index: number, point: Place['point']): Place => ({
  id: `home-${index + 1}`,
  type: 'base',
  point,
});

export function livingAtHome(index: number, shift: NonNullable<Worker['working_days']>[number]): Worker {
  const base = `home-${index + 1}`;
  return { id: `rep-${index + 1}`, start_at: base, finish_at: base, working_days: [shift] };
}

export function toRequest({ homes, shops, ...rest }: Field): PlanningRequest {
  return { ...rest, locations: [...homes, ...shops] };
}

function shuffledPositions(data: string, dice: Dice) {
  const [, ...lines] = readFileSync(join(data, 'melbourne-shops.csv'), 'utf8').trim().split('\n');
  return lines
    .map((line) => line.split(','))
    .map(([lat, lon, kind]) => ({
      point: { lat: Number(lat), lon: Number(lon) },
      kind,
      turn: dice.fraction(),
    }))
    .sort((a, b) => a.turn - b.turn);
}
