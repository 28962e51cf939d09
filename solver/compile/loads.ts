// Turns units and named loads into measures: those that some location needs and some employee is limited in.
import { LOAD_TOLERANCE } from '../model/loads.ts';
import type { LocationColumns } from '../model/problem.ts';
import type { Employee, Location, Scenario } from '../model/scenario.ts';
import { floats } from './columns.ts';

export interface Measure {
  amountOf(location: Location): number;
  limitOf(employee: Employee): number;
}

const UNITS: Measure = { amountOf: ({ units }) => units, limitOf: ({ capacity }) => capacity };

/** Named loads are scaled to one mean, so that one price on an excess suits grams as well as tonnes. */
export function findMeasures({ locations, employees }: Scenario): Measure[] {
  const totalOf = (read: (location: Location) => number) =>
    locations.reduce((total, location) => total + read(location), 0);
  const common = Math.max(locations.length, totalOf(UNITS.amountOf));
  const names = new Set(locations.flatMap(({ load }) => [...load.keys()]));
  const named = [...names].map((name): Measure => {
    const amountOf = ({ load }: Location) => load.get(name) ?? 0;
    const total = totalOf(amountOf) || 1;
    const scaled = (amount: number) => (amount / total) * common;
    return {
      amountOf: (location) => scaled(amountOf(location)),
      // Half the tolerance, so that rounding never lets through what the report would flag.
      limitOf: ({ loadLimits }) => scaled(loadLimits.get(name) ?? Infinity) * (1 + LOAD_TOLERANCE / 2),
    };
  });
  return [UNITS, ...named].filter(
    ({ amountOf, limitOf }) =>
      totalOf(amountOf) > 0 && employees.some((employee) => limitOf(employee) < Infinity),
  );
}

export function compileLoads(
  { locations }: Scenario,
  measures: Measure[],
): Pick<LocationColumns, 'loads' | 'bulk'> {
  const rows = locations.map((location) => measures.map(({ amountOf }) => amountOf(location)));
  return {
    loads: floats(rows.flat(), (amount) => amount),
    bulk: floats(locations, ({ units }, index) => Math.max(units, ...rows[index])),
  };
}
