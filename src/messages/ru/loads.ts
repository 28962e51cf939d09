import type { loads as english } from '../en/loads.ts';
import { quote } from '../phrases.ts';

export const loads: typeof english = {
  tooManyNames: (limit, names) =>
    `В задаче может быть не больше ${limit} названий груза, и уже заданы: ${names.map(quote).join(', ')}.`,
  nothingToLimit: (name, nearest) =>
    `Это ни на что не влияет: ни у одной точки нет ${quote(name)} в \`extensions.load\`.` +
    (nearest === undefined ? '' : ` Возможно, имелось в виду ${quote(nearest)}?`),
  noLimit: (name) =>
    `Груз ${quote(name)} только суммируется: его нет в \`extensions.capacity\` ни у одного сотрудника.`,
};
