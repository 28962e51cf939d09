// What is accepted, but may not be what the sender meant.
import { quote, type Text } from './text.ts';

export const WARNINGS = {
  hiring: {
    en: 'No employees are given, so as many as is cheapest are hired, with default rates and hours of 09:00 to 18:00.',
    ru: 'Сотрудники не заданы: будет нанято столько, сколько выгоднее всего, с тарифами по умолчанию и сменой с 09:00 до 18:00.',
  },
  defaultShift: {
    en: "No `working_days` are given, so the employee works from 09:00 to 18:00 on the calendar's working days.",
    ru: '`working_days` не заданы, поэтому сотрудник работает с 09:00 до 18:00 в рабочие дни календаря.',
  },
  endlessShift: {
    en: 'The working day has no end, so it may run through the night. Set `max_finish_time` or `max_duration_s`.',
    ru: 'У рабочего дня нет конца, и он может затянуться на всю ночь. Задайте `max_finish_time` или `max_duration_s`.',
  },
  noDayInPeriod: {
    en: 'None of these days is in the planning period.',
    ru: 'Ни один из этих дней не входит в период планирования.',
  },
  dottedTime: (written: string, meant: string): Text => ({
    en: `In ${quote(written)} a number before a dot counts days, not hours. Did you mean ${meant}?`,
    ru: `В ${quote(written)} число перед точкой означает дни, а не часы. Возможно, имелось в виду ${meant}?`,
  }),
  contradicts: (other: string): Text => ({
    en: `This is more than \`${other}\`, so one of the two is always broken.`,
    ru: `Значение больше \`${other}\`, поэтому одно из двух правил всегда нарушается.`,
  }),

  mandatoryDayOff: (date: string): Text => ({
    en: `${date} is among the \`non_working_days\`, so it is ignored as a mandatory day.`,
    ru: `${date} входит в \`non_working_days\` и не считается обязательным днём.`,
  }),
  mandatoryDayClosed: (date: string): Text => ({
    en: `${date} is mandatory, but nobody works then or the day is not allowed, so its visit will be dropped.`,
    ru: `${date} — обязательный день, но в этот день никто не работает или он запрещён: визит не состоится.`,
  }),
  tooFewDays: (visits: number, fitting: number): Text => ({
    en: `At one visit a day, the allowed working days hold only ${fitting} of the ${visits} visits. The rest will be dropped.`,
    ru: `При одном визите в день в разрешённые рабочие дни помещается только ${fitting} из ${visits}. Остальные не состоятся.`,
  }),
  gapsDoNotFit: (visits: number, gap: number, days: number): Text => ({
    en: `\`visit_count\` ${visits} and \`min_days_between_visits\` ${gap} conflict: the allowed working days of this ${days}-day period cannot hold visits that far apart. A gap will be shorter, or a visit dropped.`,
    ru: `\`visit_count\` ${visits} и \`min_days_between_visits\` ${gap} несовместимы: в разрешённые рабочие дни периода (${days} дн.) визиты с таким интервалом не помещаются. Интервал будет короче, или визит не состоится.`,
  }),
  mayBunch: (count: number, firstId: unknown): Text => ({
    en: `Locations with several visits and no gap (${count}, such as ${quote(firstId)}) may have their visits bunch up on neighbouring days. Set \`min_days_between_visits\`, or \`extensions.even_spread\`.`,
    ru: `У точек с несколькими визитами без интервала (всего ${count}, например ${quote(firstId)}) визиты могут прийтись на соседние дни. Задайте \`min_days_between_visits\` или \`extensions.even_spread\`.`,
  }),

  pointAtZero: {
    en: 'The point is at 0, 0, far from the others. Is its position missing?',
    ru: 'Координаты точки — 0, 0, вдали от остальных. Возможно, они не заполнены?',
  },
  pointSwapped: (kilometres: number): Text => ({
    en: `The point is ${kilometres} km from the others. Are latitude and longitude swapped?`,
    ru: `Точка находится в ${kilometres} км от остальных. Не перепутаны ли широта и долгота?`,
  }),
  pointFarOff: (kilometres: number): Text => ({
    en: `The point is ${kilometres} km from the others. Check its coordinates.`,
    ru: `Точка находится в ${kilometres} км от остальных. Проверьте координаты.`,
  }),
  zoneSwapped: {
    en: 'The zone holds no location, but would with its coordinates swapped. A corner is longitude, then latitude.',
    ru: 'В зоне нет ни одной точки, но были бы при перестановке координат. Вершина — это долгота, затем широта.',
  },
  notAPattern: (pattern: string): Text => ({
    en: `${quote(pattern)} is not a valid pattern and equals no location's tag, so it matches nothing.`,
    ru: `${quote(pattern)} не является правильным шаблоном и не равно ни одному тегу точек, поэтому ни с чем не совпадает.`,
  }),

  locationGone: (id: unknown): Text => ({
    en: `The location ${quote(id)} is no longer in the task, so this entry is skipped.`,
    ru: `Точки ${quote(id)} больше нет в задаче, поэтому запись пропущена.`,
  }),
  visitGone: (id: unknown, count: number): Text => ({
    en: `The visit count of the location ${quote(id)} is ${count}, which leaves no room for this entry, so it is skipped.`,
    ru: `Число визитов в точку ${quote(id)} — ${count}; эта запись лишняя и пропущена.`,
  }),
  baseOutOfPlace: (id: unknown): Text => ({
    en: `The base ${quote(id)} is skipped: a run has only its employee's \`start_at\`, first, and \`finish_at\`, last.`,
    ru: `База ${quote(id)} пропущена: в рейсе бывают только \`start_at\` сотрудника в начале и \`finish_at\` в конце.`,
  }),
  breakGone: {
    en: 'The employee has no such break in `extensions.breaks`, so this node is skipped.',
    ru: 'У сотрудника нет такого перерыва в `extensions.breaks`, поэтому узел пропущен.',
  },
  routeOutsidePeriod: {
    en: 'The day is outside the planning period, so this route is skipped.',
    ru: 'День не входит в период планирования, поэтому маршрут пропущен.',
  },
  routeDateDiffers: (day: number, date: string): Text => ({
    en: `The route is placed by its \`day\`, and day ${day} of this period is ${date}.`,
    ru: `Маршрут ставится по полю \`day\`, а день ${day} этого периода — ${date}.`,
  }),
};
