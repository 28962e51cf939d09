// Chains of replans on tasks with every rule. PROPERTY_SEED and PROPERTY_RUNS take them further.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../src/request/dates.ts';
import { randomRequests } from '../solver/support/random-requests.ts';
import { replanned, solved, visitsIn } from './support.ts';

const BRIEF = { iterations: 20 };

/** Each makes a replan that is valid for the plan, from one of its visits. */
const EVENTS = {
  morning: ({ date }) => ({ now: date }),
  noon: ({ date }) => ({ now: `${date}T11:00` }),
  missed: ({ id, date }) => ({ missed: [{ id, date }] }),
  ill: ({ date, employee }) => ({
    now: `${date}T11:00`,
    absences: [{ employee_id: employee, days: [date] }],
  }),
  closed: ({ id, date }) => ({ now: date, remove: { locations: [id] } }),
  replaced: ({ date, employee }) => ({
    now: date,
    add: {
      employees: [
        { id: `after-${employee}`, working_days: [{ start_time: '09:00', max_finish_time: '18:00' }] },
      ],
    },
    remove: { employees: [employee] },
  }),
  nextPeriod: () => ({ period: {} }),
  overlap: ({ date }) => ({ period: { date: addDays(date, 1) } }),
};

const events = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EVENTS)), fc.nat()), {
  minLength: 3,
  maxLength: 3,
});

function pastOf(planned, { options, extensions: { now = options.date } }, missed = []) {
  const [today, time = '00:00'] = now.split('T');
  return visitsIn(planned)
    .filter(({ date }) => date >= options.date)
    .filter(
      ({ date, startS }) => date < today || (date === today && startS < 3600 * Number.parseInt(time, 10)),
    )
    .filter((visit) => !missed.some(({ id, date }) => id === visit.id && date === visit.date))
    .map(({ id, date, employee }) => `${date} ${employee} ${id}`)
    .sort();
}

test('each replan of a chain is accepted, keeps the past, adds nothing to it and breaks no hard rule', () =>
  fc.assert(
    fc.asyncProperty(randomRequests, events, async (request, chain) => {
      let earlier = await solved(request, BRIEF);
      for (const [event, pick] of chain) {
        const visits = visitsIn(earlier);
        if (visits.length === 0) return;
        const replan = EVENTS[event](visits[pick % visits.length]);
        const next = await replanned(earlier, replan, BRIEF);
        expect(pastOf(next, next.request)).toEqual(pastOf(earlier, next.request, replan.missed));
        expect(next.result.solver_status).not.toBe('UNFEASIBLE');
        earlier = next;
      }
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 25) },
  ));
