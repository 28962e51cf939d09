// What frames the faults and warnings of a task.
import { quote, type Text } from './text.ts';

/** How the entries of each top-level list are named. */
export const SUBJECTS = new Map<string | number, (id: unknown) => Text>([
  ['locations', (id) => ({ en: `Location ${quote(id)}`, ru: `Точка ${quote(id)}` })],
  ['employees', (id) => ({ en: `Employee ${quote(id)}`, ru: `Сотрудник ${quote(id)}` })],
  ['zones', (id) => ({ en: `Zone ${quote(id)}`, ru: `Зона ${quote(id)}` })],
]);

export const SUMMARIES = {
  invalid: (first: string, others: number): Text => ({
    en: `The task is not valid. ${first}${others > 0 ? ` Other faults listed: ${others}.` : ''}`,
    ru: `В задаче есть ошибки. ${first}${others > 0 ? ` Других ошибок в списке: ${others}.` : ''}`,
  }),
  moreWarnings: (count: number): Text => ({
    en: `Further warnings like these are not listed: ${count}.`,
    ru: `Не показано похожих предупреждений: ${count}.`,
  }),
};
