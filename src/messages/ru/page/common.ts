import type { common as english } from '../../en/page/common.ts';
import { counted } from './counted.ts';

export const common: typeof english = {
  locale: 'ru-RU',
  languageName: 'Русский',

  site: 'Сайт',
  plans: 'Планы',
  welcome: 'Добро пожаловать',
  key: 'API-ключ',
  keyCharacters: 'Латинские буквы, цифры и знаки препинания',
  useKey: 'Применить',
  needsKey: 'Этому серверу нужен API-ключ. Введите его выше.',
  needsValidKey: 'Этому серверу нужен действующий API-ключ. Введите его выше.',
  unreachable: 'Сервер недоступен.',
  answeredWith: (status) => `Сервер ответил кодом ${status}.`,
  showMore: (left) => `Показать ещё (осталось ${left})`,
  working: 'Считаем…',
  cancel: 'Отмена',

  seconds: 'с',
  minutes: 'мин',
  hours: 'ч',
  kilometres: 'км',
  visits: (count) => counted(count, 'визит', 'визита', 'визитов'),
  days: (count) => counted(count, 'день', 'дня', 'дней'),
  employees: (count) => counted(count, 'сотрудник', 'сотрудника', 'сотрудников'),
  locations: (count) => counted(count, 'точка', 'точки', 'точек'),
  partOf: (part, whole) => `${part} из ${whole}`,
};
