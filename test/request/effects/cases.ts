// A case says what one field does to a plan. Its path has `[]` for a list: the entry meant is the first,
// or for `locations` the first shop. The plain task is one 30-minute visit 5 km from the base: it costs 3750.
import { priceOf, visitsOf } from '../../solver/support/reading.ts';
import { rep, shop, street } from '../../solver/support/street.ts';
import { amend } from '../support.ts';

export const concrete = (path) => path.replace(/^locations\[\]/, 'locations[1]').replaceAll('[]', '[0]');

const concreteChanges = (changes) =>
  Object.fromEntries(Object.entries(changes).map(([path, value]) => [concrete(path), value]));

/** Shops at these kilometre marks, named a, b, c and so on, with changes by path. */
export const task = (changes = {}, kilometres = [5]) =>
  amend(street(kilometres.map((km, index) => shop('abcdef'[index], km))), concreteChanges(changes));

export const SECOND_REP = { 'employees[1]': rep(2, { cost: { fixed: 4000 } }) };

export const dropped = (result) => result.dropped_locations.length;
export const days = (result) => visitsOf(result).map((visit) => visit.day);
export const visitors = (result) => visitsOf(result).map((visit) => visit.employee_id);
export const firstVisit = (field) => (result) => visitsOf(result)[0][field];
export const metric = (name) => (result) => result.metrics[name];

/** With the value at the path, `read` gives `expected`; without, something else. */
export const shows = (path, value, request, read, expected) => ({ path, value, request, read, expected });

/** The value adds exactly this to the price of the best plan. */
export const adds = (path, value, request, amount) => ({ path, value, request, read: priceOf, amount });

/** A price with a fixed part and a part per unit, paid once for `units` units: each part is raised by 1. */
export const tariff = (path, defaults, request, units) =>
  Object.entries(defaults).map(([part, value]) =>
    adds(`${path}.${part}`, value + 1, request, part === 'fixed' ? 1 : units),
  );

export const TIME_PENALTY = { fixed: 1000, minute: 17 };
export const SHIFT = 'employees[].working_days[]';
