// Earlier plans with random pins.
import fc from 'fast-check';
import { mix, price, rule } from './arbitraries.ts';

/** Pins to lay over an earlier plan, in turn; one list in four has none. */
export const randomPins = fc.oneof(fc.constant({ routes: [{}], visits: [{}], drops: [{}] }), {
  weight: 3,
  arbitrary: rule({
    routes: fc.array(mix({}, [{ fixed: true }], 4), { minLength: 1, maxLength: 5 }),
    visits: fc.array(mix({}, [{ fixed_day: true }, { fixed_employee: true }, { undroppable: true }], 3), {
      minLength: 1,
      maxLength: 7,
    }),
    drops: fc.array(mix({}, [{ fixed_drop: true }], 3), { minLength: 1, maxLength: 3 }),
  }),
});

export const randomStability = fc.option(rule({ day: price, employee: price }), { nil: undefined, freq: 2 });

/** The request, with a result as its earlier plan. */
export function replan(request, result, pins, stability) {
  const turns = { routes: 0, visits: 0, drops: 0 };
  const next = (kind) => pins[kind][turns[kind]++ % pins[kind].length];
  const pinNode = ({ node, ...times }) => ({
    ...times,
    node: node.value.type === 'check-in' ? { ...node, value: { ...node.value, ...next('visits') } } : node,
  });
  return {
    ...request,
    initial_routes: result.routes.map((run) => ({
      ...run,
      ...next('routes'),
      route: run.route.map(pinNode),
    })),
    initial_dropped_locations: result.dropped_locations.map((visit) => ({ ...visit, ...next('drops') })),
    extensions: { ...request.extensions, stability },
  };
}

/** The request without the limits that a plan could break, for a plan that the request itself may not allow. */
export function loosened(request) {
  const shops = request.locations.map(({ id, type, point, visit_count }) => ({
    id,
    type,
    point,
    visit_count,
  }));
  const employees = request.employees?.map(({ id, start_at, finish_at, extensions }) => ({
    id,
    start_at,
    finish_at,
    ...(extensions?.nights_away && { extensions: { nights_away: { most_in_a_row: 4, cost: 0 } } }),
  }));
  const { date, time_zone, planning_days } = request.options;
  return { options: { date, time_zone, planning_days }, locations: shops, employees };
}
