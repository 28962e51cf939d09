import type { warnings as english } from '../en/warnings.ts';
import { quote } from '../phrases.ts';

export const warnings: typeof english = {
  hiring:
    'Сотрудники не заданы: будет нанято столько, сколько выгоднее всего, с тарифами по умолчанию и сменой с 09:00 до 18:00.',
  defaultShift:
    '`working_days` не заданы, поэтому сотрудник работает с 09:00 до 18:00 в рабочие дни календаря.',
  endlessShift:
    'У рабочего дня нет конца, и он может затянуться на всю ночь. Задайте `max_finish_time` или `max_duration_s`.',
  noDayInPeriod: 'Ни один из этих дней не входит в период планирования.',
  dottedTime: (written, meant) =>
    `В ${quote(written)} число перед точкой означает дни, а не часы. Возможно, имелось в виду ${meant}?`,
  contradicts: (other) => `Значение больше \`${other}\`, поэтому одно из двух правил всегда нарушается.`,

  defaultCountOverruled: (field, count) =>
    `Число визитов взято из \`${field}\`: ${count}. \`visit_count\`, равный 1, считается значением по умолчанию.`,
  mandatoryDayOff: (date) => `${date} входит в \`non_working_days\` и не считается обязательным днём.`,
  mandatoryDayClosed: (date) =>
    `${date} — обязательный день, но в этот день никто не работает или он запрещён: визит не состоится.`,
  tooFewDays: (visits, fitting) =>
    `При одном визите в день в разрешённые рабочие дни помещается только ${fitting} из ${visits}. Остальные не состоятся.`,
  gapsDoNotFit: (visits, gap, days) =>
    `\`visit_count\` ${visits} и \`min_days_between_visits\` ${gap} несовместимы: в разрешённые рабочие дни периода (${days} дн.) визиты с таким интервалом не помещаются. Интервал будет короче, или визит не состоится.`,
  mayBunch: (count, firstId) =>
    `У точек с несколькими визитами без интервала (всего ${count}, например ${quote(firstId)}) визиты могут прийтись на соседние дни. Задайте \`min_days_between_visits\` или \`extensions.even_spread\`.`,
  intervalOutsideGaps: (days) => `Интервал выходит за границы, заданные у точки, и принят равным ${days} дн.`,
  leftForLater: (count, firstId) =>
    `Часть точек без \`last_visit_date\` с интервалом длиннее периода (всего ${count}, например ${quote(firstId)}) оставлена на следующие периоды, чтобы те были загружены так же.`,

  pointAtZero: 'Координаты точки — 0, 0, вдали от остальных. Возможно, они не заполнены?',
  pointSwapped: (kilometres) =>
    `Точка находится в ${kilometres} км от остальных. Не перепутаны ли широта и долгота?`,
  pointFarOff: (kilometres) => `Точка находится в ${kilometres} км от остальных. Проверьте координаты.`,
  zoneWithoutOutline: 'У зоны нет координат, поэтому в ней нет ни одной точки.',
  zoneSwapped:
    'В зоне нет ни одной точки, но были бы при перестановке координат. Вершина — это долгота, затем широта.',
  notAPattern: (pattern) =>
    `${quote(pattern)} не является правильным шаблоном и не равно ни одному тегу точек, поэтому ни с чем не совпадает.`,

  locationGone: (id) => `Точки ${quote(id)} больше нет в задаче, поэтому запись пропущена.`,
  visitGone: (id, count) => `Число визитов в точку ${quote(id)} — ${count}; эта запись лишняя и пропущена.`,
  baseOutOfPlace: (id) =>
    `База ${quote(id)} пропущена: в рейсе бывают только \`start_at\` сотрудника в начале и \`finish_at\` в конце.`,
  breakGone: 'У сотрудника нет такого перерыва в `extensions.breaks`, поэтому узел пропущен.',
  routeOutsidePeriod: 'День не входит в период планирования, поэтому маршрут пропущен.',
  routeDateDiffers: (day, date) => `Маршрут ставится по полю \`day\`, а день ${day} этого периода — ${date}.`,
};
