import type { suggestions as english } from '../en/suggestions.ts';

export const suggestions: typeof english = {
  notAnObject: 'Передайте новую точку объектом, как элемент locations.',
  count: (most) => `Ожидается целое число от 1 до ${most}.`,
  base: 'У базы нет визитов, которые можно было бы добавить.',
  matrices:
    'В задаче свои матрицы, и переездов новой точки в них нет. Отправьте новую задачу с этой точкой, ' +
    'дополненными матрицами и маршрутами этого результата в initial_routes.',
};
