// How far the estimate is from the router's legs, between points of a grid over an area.
// ROUTER=valhalla ROUTER_URL=... tsx bench/estimate-error.ts SOUTH,WEST,NORTH,EAST
import { measureLeg, ROUTING_MODES, type RoutingMode, type Travel } from '../solver/model/travel.ts';
import { acceptRequest } from '../src/request/index.ts';
import { readRouterSettings } from '../src/settings/router.ts';
import { prepareTravel, travelWithoutRouter } from '../src/travel/index.ts';

const GRID_SIDE = 30;
/** Customers stand beside roads: a point of the grid that does not is left out. */
const SNAP_M = 30;

const [south, west, north, east] = (process.argv[2] ?? '').split(',').map(Number);
const router = readRouterSettings(process.env);
if (!router || !(south < north && west < east)) {
  throw new Error('Set ROUTER and ROUTER_URL, and give an area as SOUTH,WEST,NORTH,EAST');
}

const locations = Array.from({ length: GRID_SIDE ** 2 }, (_, id) => ({
  id,
  point: {
    lat: south + ((north - south) * Math.floor(id / GRID_SIDE)) / GRID_SIDE,
    lon: west + ((east - west) * (id % GRID_SIDE)) / GRID_SIDE,
  },
}));

/** The number of legs, the median and 90th percentile of their errors' sizes, and the error of the sum. */
function describeErrors(
  real: Travel,
  guess: Travel,
  mode: RoutingMode,
  figure: 'metres' | 'seconds',
): string {
  const traveller = { mode, travelMultiplier: 1, canWalk: false };
  const errors: number[] = [];
  const sums = { real: 0, guess: 0 };
  for (const from of locations.keys()) {
    for (const to of locations.keys()) {
      const leg = measureLeg(real, traveller, from, to);
      if (leg.blocked || leg[figure] === 0) continue;
      const guessed = measureLeg(guess, traveller, from, to)[figure];
      errors.push(Math.abs(guessed / leg[figure] - 1));
      sums.real += leg[figure];
      sums.guess += guessed;
    }
  }
  errors.sort((one, other) => one - other);
  const [median, high] = [0.5, 0.9].map((share) => percent(errors[Math.floor(share * errors.length)]));
  return `${errors.length} | ${median} | ${high} | ${percent(sums.guess / sums.real - 1)}`;
}

const percent = (share: number) => `${Math.round(100 * share)}%`;

console.log('| mode | figure | legs | median error | 90th percentile | error of the sum |');
console.log('|---|---|---|---|---|---|');
for (const mode of ROUTING_MODES.filter((served) => router.urls[served])) {
  const options = { date: '2027-03-01', time_zone: 0, planning_days: 1, routing_mode: mode };
  const input = acceptRequest({ options, locations }, 'en');
  const { travel } = await prepareTravel(input, { language: 'en', router: { ...router, snapM: SNAP_M } });
  const estimate = travelWithoutRouter(input.scenario, {});
  console.log(`| ${mode} | distance | ${describeErrors(travel, estimate, mode, 'metres')} |`);
  console.log(`| ${mode} | duration | ${describeErrors(travel, estimate, mode, 'seconds')} |`);
}
