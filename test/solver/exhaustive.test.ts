// Tiny tasks with each rule alone and in pairs, against an exhaustive search. EXHAUSTIVE_TASKS asks for more of each.
import { expect, test } from 'vitest';
import { Random } from '../../solver/model/random.ts';
import { solveInStages } from '../support/plan.ts';
import { lowestPrice, serviceOf, withNightAfter, withNodeAnywhere } from './support/exhaustive.ts';
import { expectNoBrokenRule, expectOnePrice } from './support/properties.ts';
import { priceOf } from './support/reading.ts';
import { splitShift } from './support/street.ts';

const extend = (entry, keys) => Object.assign(entry, { extensions: { ...entry.extensions, ...keys } });

/** `add` puts the rule into the request, where `pick` draws one of its arguments. `lowestPrice` describes the other keys. */
const RULES = {
  'hard windows': {
    add({ shops, pick }) {
      for (const shop of shops.slice(1))
        Object.assign(shop, {
          time_window: pick('08:00-11:00', '11:00-13:30', '13:00-16:00'),
          hard_window: true,
        });
    },
    spans(scenario, _, node) {
      const windows = scenario.locations[node.location]?.windows;
      if (!windows?.length) return undefined;
      return windows.map(({ open, close }) => ({ open, close: close - serviceOf(scenario, node) }));
    },
  },
  lunch: {
    add({ request }) {
      extend(request, { breaks: [{ duration_s: 9000, time_window: '10:30-11:30', after_work_s: 10_800 }] });
    },
    layouts(scenario, day) {
      const [{ durationS }] = scenario.employees[day.employee].breaks;
      return [day, ...withNodeAnywhere(day, { kind: 'break', breakIndex: 0, durationS })];
    },
    spans(scenario, day, node) {
      const { breaks } = scenario.employees[day.employee];
      if (node.kind === 'break') return breaks[node.breakIndex] && [breaks[node.breakIndex]];
      // A day that starts as the window closes needs no break.
      if (node !== day.runs[0][0]) return undefined;
      return [
        { open: -Infinity, close: breaks[0].close },
        { open: breaks[0].close, close: Infinity },
      ];
    },
  },
  'long visits': {
    add({ request, shops, pick }) {
      shops[0].service_duration_s = pick(3, 4.5) * 3600;
      shops[1].service_duration_s = pick(1, 2.5) * 3600;
      extend(request, {
        breaks: request.extensions?.breaks ?? [{ duration_s: 1800, time_window: '10:00-10:30' }],
      });
    },
    layouts(scenario, day) {
      const isRest = (node) => node.kind === 'break' && node.breakIndex === 0;
      if (day.runs.flat().some(isRest)) return [day];
      const [{ durationS }] = scenario.employees[day.employee].breaks;
      const interrupt = (node) => ({
        ...node,
        breakIndexes: [0],
        durationS: serviceOf(scenario, node) + durationS,
        restS: durationS,
      });
      const inside = day.runs.flatMap((run, index) =>
        run.flatMap((node, place) =>
          node.kind === 'visit'
            ? { ...day, runs: day.runs.with(index, run.with(place, interrupt(node))) }
            : [],
        ),
      );
      return [...RULES.lunch.layouts(scenario, day), ...inside];
    },
    spans(scenario, day, node) {
      const [{ close }] = scenario.employees[day.employee].breaks;
      if (!node.restS) return RULES.lunch.spans(scenario, day, node);
      return [{ open: close - (node.durationS - node.restS), close }];
    },
  },
  'opening hours': {
    add({ shops, pick }) {
      for (const shop of shops.slice(1))
        extend(shop, {
          opening_hours: pick('08:00-10:30,13:00-16:00', 'Mo 12:00-15:00; Tu 08:30-11:30', 'Tu 10:00-14:00'),
        });
    },
    spans: (scenario, { day }, node) =>
      scenario.locations[node.location]?.hours?.[day].map(({ open, close }) => ({
        open,
        close: close - serviceOf(scenario, node),
      })),
  },
  'split shift': {
    add({ team, pick }) {
      for (const rep of team)
        rep.working_days = splitShift(pick('08-11', '08-12:30'), pick('13-16', '14-18'));
    },
    layouts(scenario, day) {
      const { breaks, shifts } = scenario.employees[day.employee];
      const [{ open, close }] = shifts[day.day].pauses;
      const pause = { kind: 'break', breakIndex: breaks.length, durationS: close - open, pausesAt: open };
      return [day, ...withNodeAnywhere(day, pause)];
    },
    spans(scenario, day, node) {
      if (node.pausesAt) return [{ open: node.pausesAt, close: node.pausesAt }];
      if (node !== day.runs[0][0]) return undefined;
      const [{ open, close }] = scenario.employees[day.employee].shifts[day.day].pauses;
      return [
        { open: -Infinity, close: open },
        { open: close, close: Infinity },
      ];
    },
  },
  loads: {
    add({ shops, team, pick }) {
      for (const shop of shops) extend(shop, { load: { kg: pick(0.1, 0.2, 0.3), l: pick(10, 25, 40) } });
      for (const rep of team) extend(rep, { capacity: pick({ kg: 0.3 }, { kg: 0.5, l: 50 }, { l: 60 }) });
    },
  },
  reloads: {
    add({ base, shops, team, pick }) {
      base.service_duration_s = pick(0, 300);
      for (const shop of shops) shop.shipment_size = { units: pick(2, 3, 5) };
      for (const rep of team)
        extend(Object.assign(rep, { capacity: { units: 6 }, max_runs: pick(2, 3) }), { reloads: true });
    },
  },
  parking: {
    add({ shops, pick }) {
      shops[2].point = shops[pick(0, 1)].point;
      for (const shop of shops) extend(shop, { parking_s: pick(0, 600, 2400) });
    },
  },
  'weekly hours': {
    add({ team, pick }) {
      extend(team[0], { max_week_s: pick(3, 4.5, 6) * 3600 });
    },
  },
  'nights away': {
    add({ request, base, team, pick }) {
      base.point = { lat: pick(47.2, 47.5, 47.8), lon: 10.2 };
      request.options.planning_days = 3;
      team[1].vacations = [0, 2];
      extend(team[0], { nights_away: { most_in_a_row: pick(1, 2), cost: pick(500, 4000) } });
    },
    calendars: (scenario, days) =>
      days.reduce(
        (forms, { employee }, index) =>
          scenario.employees[employee].nightsAway.mostInARow > 0
            ? forms.flatMap((form) => [form, ...withNightAfter(form, index)])
            : forms,
        [days],
      ),
  },
};

/** Four visits and three working days: two of one employee, and one of a dearer one. */
function tinyRequest(names, seed) {
  const random = new Random(seed);
  const pick = (...values) => values[random.below(values.length)];
  const point = () => ({ lat: 48 + random.below(250) / 1000, lon: 10 + random.below(400) / 1000 });
  const base = { id: 'base', type: 'base', point: point() };
  const shops = pick([1, 1, 1, 1], [2, 1, 1]).map((visit_count, index) => ({
    id: `shop-${index + 1}`,
    point: point(),
    visit_count,
    service_duration_s: pick(1800, 3600, 7200),
    ...pick({}, {}, {}, { penalty: { drop: 2500 } }),
  }));
  const team = [{}, { vacations: [0], cost: { hour: 450 } }].map((fields, index) => ({
    id: `rep-${index + 1}`,
    start_at: 'base',
    finish_at: 'base',
    working_days: [{ start_time: '08:00', max_finish_time: '16:00', hard_window: true }],
    ...fields,
  }));
  const options = { date: '2027-03-01', time_zone: 'Europe/Berlin', planning_days: 2 };
  const request = { options, locations: [base, ...shops], employees: team };
  for (const name of names) RULES[name].add({ request, base, shops, team, pick });
  return request;
}

async function expectLowestPrice(names, seed) {
  const solve = (iterations) => solveInStages(tinyRequest(names, seed), { iterations });
  const rules = names.map((name) => RULES[name]);
  const quick = await solve(400);
  const lowest = lowestPrice(quick.scenario, quick.travel, rules);
  // A visit that fits only after one that is cheaper to drop takes longer to find.
  const stages = priceOf(quick.report) > lowest + 0.005 ? await solve(5000) : quick;
  expectNoBrokenRule(stages);
  expectOnePrice(stages);
  expect(priceOf(stages.report), `task ${seed}`).toBeCloseTo(lowest, 2);
  return lowest;
}

const NAMES = Object.keys(RULES);
const PAIRS = NAMES.flatMap((one, index) => NAMES.slice(index + 1).map((other) => [one, other]));
const TASKS = Number(process.env.EXHAUSTIVE_TASKS ?? 1);

test.each(NAMES)('%s alone, which changes the price', async (name) => {
  const changes: number[] = [];
  for (let seed = 1; seed <= 4 * TASKS; seed++) {
    const plain = await solveInStages(tinyRequest([], seed));
    changes.push(Math.abs((await expectLowestPrice([name], seed)) - priceOf(plain.report)));
  }
  expect(Math.max(...changes)).toBeGreaterThan(1);
});

test.each(PAIRS.map((pair, index) => [...pair, index]))('%s with %s', async (one, other, index) => {
  for (let task = 0; task < TASKS; task++) await expectLowestPrice([one, other], 100 * task + index);
});
