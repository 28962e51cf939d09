import type { calendar as english } from '../en/calendar.ts';

export const calendar: typeof english = {
  visits: 'Визиты',
  break: 'Перерыв',
  phone: 'Телефон',
  employee: 'Сотрудник',
  location: 'Локация',
  open: 'Открыто',
  travel: 'В пути, мин',
  startsFrom: 'Выезд после ночёвки',
  nightAway: 'После этого визита — ночёвка',
  parking: 'Из них парковка, мин',
  load: 'Груз',
};
