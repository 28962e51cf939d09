// PROPERTY_SEED and PROPERTY_RUNS take these tests beyond the cases that `npm run test:long` always runs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveInStages } from '../support/plan.ts';
import {
  expectNoBrokenRule,
  expectNoCheaperInsertion,
  expectNoDearerThan,
  expectOnePrice,
  expectOnlyPinsBreakRules,
  expectSameWhenFixed,
} from './support/properties.ts';
import { loosened, randomPins, randomStability, replan } from './support/random-pins.ts';
import { largerRequests, randomRequests } from './support/random-requests.ts';

const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 60),
};
const solve = (request, iterations = 40) => solveInStages(request, { iterations });
const NO_PINS = { routes: [{}], visits: [{}], drops: [{}] };

const timedVisits = ({ routes }) =>
  routes.flatMap(({ date, employee_id, route }) =>
    route
      .filter(({ node }) => node.value.type === 'check-in')
      .map(({ node, service_start_time_s: startS }) => ({
        date,
        employee_id,
        id: node.value.id,
        startS: Math.ceil(startS - 0.001),
      })),
  );

test('a plan keeps the hard rules, has one price, lacks no visit that would lower it, and comes back unchanged when fixed', () =>
  fc.assert(
    fc.asyncProperty(randomRequests, async (request) => {
      const stages = await solve(request);
      expectNoBrokenRule(stages);
      expectOnePrice(stages);
      expectNoCheaperInsertion(stages);
      await expectSameWhenFixed(request, stages);
    }),
    settings,
  ));

test('a larger plan keeps the hard rules and has one price, and so does its replan, which is never dearer', () =>
  fc.assert(
    fc.asyncProperty(largerRequests, randomPins, async (request, pins) => {
      const earlier = await solve(request, 100);
      expectNoBrokenRule(earlier);
      expectOnePrice(earlier);
      const stages = await solve(replan(request, earlier.report, pins, undefined));
      expectNoBrokenRule(stages);
      expectOnePrice(stages);
      expectNoDearerThan(stages, earlier.report);
    }),
    { ...settings, numRuns: settings.numRuns / 2 },
  ));

test('a replan of a valid plan keeps the hard rules and every pin, and is never dearer', () =>
  fc.assert(
    fc.asyncProperty(
      randomRequests,
      randomPins,
      randomStability,
      fc.constantFrom(1, 40),
      async (request, pins, stability, iterations) => {
        const earlier = await solve(request, 41 - iterations);
        const stages = await solve(replan(request, earlier.report, pins, stability), iterations);
        expectNoBrokenRule(stages);
        expectOnePrice(stages);
        expectNoCheaperInsertion(stages);
        expectNoDearerThan(stages, earlier.report);
      },
    ),
    settings,
  ));

test('a replan in the middle of a day keeps the past, adds nothing to it, and has one price', () =>
  fc.assert(
    fc.asyncProperty(
      randomRequests,
      fc.nat(),
      fc.integer({ min: -1800, max: 7200 }),
      async (request, pick, laterS) => {
        const earlier = await solve(request, 1);
        const visits = timedVisits(earlier.report);
        fc.pre(visits.length > 0);
        const { date, startS } = visits[pick % visits.length];
        const nowS = Math.min(86_399, Math.max(1, Math.round(startS + laterS)));
        const now = `${date}T${new Date(1000 * nowS).toISOString().slice(11, 19)}`;
        const again = replan(request, earlier.report, NO_PINS, undefined);
        const stages = await solve({ ...again, extensions: { ...again.extensions, now } });
        const pastOf = ({ report }) =>
          timedVisits(report).filter(
            (visit) => visit.date < date || (visit.date === date && visit.startS < nowS),
          );
        expect(pastOf(stages)).toEqual(pastOf(earlier));
        expectNoBrokenRule(stages);
        expectOnePrice(stages);
        // A past visit is no longer free to become an appointment, which then adds one.
        if (stages.problem.visitCount === earlier.problem.visitCount)
          expectNoDearerThan(stages, earlier.report);
      },
    ),
    settings,
  ));

test('a starting plan that breaks the rules is repaired', () =>
  fc.assert(
    fc.asyncProperty(randomRequests, randomStability, async (request, stability) => {
      const earlier = await solve(loosened(request), 1);
      const stages = await solve(replan(request, earlier.report, NO_PINS, stability));
      expectNoBrokenRule(stages);
      expectOnePrice(stages);
    }),
    settings,
  ));

test('pins hold even where they break the rules, and no other visit breaks one', () =>
  fc.assert(
    fc.asyncProperty(randomRequests, randomPins, async (request, pins) => {
      const earlier = await solve(loosened(request), 1);
      const stages = await solve(replan(request, earlier.report, pins, undefined));
      expectOnlyPinsBreakRules(stages);
      // The search's cost leaves out what a pin that breaks a rule adds, since no move can change it.
      if (stages.report.solver_status !== 'UNFEASIBLE') expectOnePrice(stages);
    }),
    settings,
  ));
