import type { faults as english } from '../en/faults.ts';
import { FORMULA_NAMES, quote } from '../phrases.ts';

const overLimit = (what: string) => (limit: number) => `Число ${what} превышает предел: ${limit}.`;

export const faults: typeof english = {
  tooManyVisits: overLimit('визитов в задаче'),
  tooManyCorners: overLimit('вершин во всех зонах'),
  tooManyAvoidedCorners: overLimit('вершин в этих зонах'),
  tooManyBreaks: overLimit('перерывов у одного сотрудника'),
  patternsTooLarge: overLimit('инструкций в скомпилированных шаблонах тегов'),
  patternsTooSlow: overLimit('шагов сопоставления шаблонов с тегами точек'),

  duplicateId: (first) => `Этот id повторяется: он уже есть у ${first}.`,
  unknownId: (id, list) => `В \`${list}\` нет элемента с id ${quote(id)}.`,
  notABase: (id) =>
    `Точка ${quote(id)} имеет тип check-in, а здесь нужна база. Укажите у неё "type": "base".`,
  excludes: (other) => `Это поле нельзя указывать вместе с \`${other}\`.`,
  below: (other) => `Значение не может быть меньше \`${other}\`.`,

  endsBeforeStart: (written, nextDay) =>
    `${quote(written)}: конец раньше начала. Время после полуночи пишется с номером дня, как в 1.06:00; здесь — ${nextDay}.`,
  hardWindowTooNarrow: 'Жёсткое окно должно целиком содержать `time_window`.',
  windowsOverlap: 'Окна не должны пересекаться.',
  someWindowsHard: '`hard_time_window` должно быть либо у всех окон, либо ни у одного.',
  shiftsTie: (date, other) =>
    `На ${date} приходятся и эта смена, и working_days[${other}], причём они пересекаются. Укажите у каждой свой ` +
    '`day` или, для разрывной смены, `max_finish_time` не позже начала следующей части.',

  fewerVisitsThan: (count, field, needed) =>
    `Число визитов — ${count}, а по \`${field}\` их нужно ${needed}.`,
  appointmentTwice: (date) => `У точки уже есть встреча на ${date}, а визит бывает не чаще раза в день.`,
  lastVisitTooLate: (start) => `Последний визит должен быть раньше периода, который начинается ${start}.`,

  ringTooShort: 'В контуре должно быть не меньше трёх вершин.',
  cornerOffEarth: 'Вершина — это долгота от -180 до 180, затем широта от -90 до 90.',

  employeeNeeded: '`employee_id` можно не указывать, только если сотрудник один.',
  visitTwice: (id, visitIndex) =>
    `Визит ${visitIndex} в точку ${quote(id)} встречается в прежнем плане дважды.`,

  unknownName: (name) => `Имя ${quote(name)} неизвестно. В выражении доступны: ${FORMULA_NAMES}.`,
  unexpectedToken: (token, position) => `В выражении не ожидалось ${quote(token)}, позиция ${position}.`,
  expressionCutOff: 'Выражение обрывается.',
  oneOperandOnly: (name) => `\`${name}\` принимает ровно одно значение.`,
  expressionTooDeep: overLimit('уровней вложенности в выражении'),
};
