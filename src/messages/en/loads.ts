// What is amiss with the names of loads and capacities.
import { quote } from '../phrases.ts';

export const loads = {
  tooManyNames: (limit: number, names: string[]) =>
    `A task may have ${limit} names of loads, and it has these already: ${names.map(quote).join(', ')}.`,
  nothingToLimit: (name: string, nearest: string | undefined) =>
    `This has no effect: no location has ${quote(name)} in its \`extensions.load\`.` +
    (nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`),
  noLimit: (name: string) =>
    `The load ${quote(name)} is only added up: no employee has it in their \`extensions.capacity\`.`,
};
