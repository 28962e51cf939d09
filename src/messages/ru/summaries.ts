import type { summaries as english } from '../en/summaries.ts';
import { quote } from '../phrases.ts';

export const summaries: typeof english = {
  subjects: {
    locations: (id) => `Точка ${quote(id)}`,
    employees: (id) => `Сотрудник ${quote(id)}`,
    zones: (id) => `Зона ${quote(id)}`,
  },
  invalid: (first, others) =>
    `В задаче есть ошибки. ${first}${others > 0 ? ` Других ошибок в списке: ${others}.` : ''}`,
  moreWarnings: (count) => `Не показано похожих предупреждений: ${count}.`,
};
