// Faults that lie between fields.
import { FORMULA_FUNCTIONS, FORMULA_VARIABLES } from '../../../solver/model/index.ts';
import { LIMITS } from '../limits.ts';
import { quote, type Text } from './text.ts';

const FORMULA_NAMES = [...FORMULA_VARIABLES, ...Object.keys(FORMULA_FUNCTIONS)].join(', ');

const overLimit = (what: Text, limit: number): Text => ({
  en: `The number of ${what.en} is over the limit of ${limit}.`,
  ru: `Число ${what.ru} превышает предел: ${limit}.`,
});

export const FAULTS = {
  tooManyVisits: overLimit({ en: 'visits in the task', ru: 'визитов в задаче' }, LIMITS.visits),
  tooManyCorners: overLimit({ en: 'corners in all zones', ru: 'вершин во всех зонах' }, LIMITS.corners),
  tooManyAvoidedCorners: overLimit(
    { en: 'corners in these zones', ru: 'вершин в этих зонах' },
    LIMITS.avoidedCorners,
  ),
  tooManyBreaks: overLimit(
    { en: 'breaks for one employee', ru: 'перерывов у одного сотрудника' },
    LIMITS.breaksPerEmployee,
  ),
  patternsTooLarge: overLimit(
    {
      en: 'instructions that the tag patterns compile to',
      ru: 'инструкций в скомпилированных шаблонах тегов',
    },
    LIMITS.patternSize,
  ),
  patternsTooSlow: overLimit(
    {
      en: "steps to match the patterns against the locations' tags",
      ru: 'шагов сопоставления шаблонов с тегами точек',
    },
    LIMITS.patternWork,
  ),

  duplicateId: (first: string): Text => ({
    en: `This id is a duplicate: ${first} has it too.`,
    ru: `Этот id повторяется: он уже есть у ${first}.`,
  }),
  unknownId: (id: unknown, list: string): Text => ({
    en: `Nothing in \`${list}\` has the id ${quote(id)}.`,
    ru: `В \`${list}\` нет элемента с id ${quote(id)}.`,
  }),
  notABase: (id: unknown): Text => ({
    en: `The location ${quote(id)} is a check-in, but a base is needed here. Give it "type": "base".`,
    ru: `Точка ${quote(id)} имеет тип check-in, а здесь нужна база. Укажите у неё "type": "base".`,
  }),
  excludes: (other: string): Text => ({
    en: `This field cannot be given together with \`${other}\`.`,
    ru: `Это поле нельзя указывать вместе с \`${other}\`.`,
  }),
  below: (other: string): Text => ({
    en: `This must not be less than \`${other}\`.`,
    ru: `Значение не может быть меньше \`${other}\`.`,
  }),

  endsBeforeStart: (written: string, nextDay: string): Text => ({
    en: `${quote(written)} ends before it starts. A time after midnight takes a day in front, as in 1.06:00: here, ${nextDay}.`,
    ru: `${quote(written)}: конец раньше начала. Время после полуночи пишется с номером дня, как в 1.06:00; здесь — ${nextDay}.`,
  }),
  hardWindowTooNarrow: {
    en: 'The hard window must contain the whole of `time_window`.',
    ru: 'Жёсткое окно должно целиком содержать `time_window`.',
  },
  windowsOverlap: { en: 'The windows must not overlap.', ru: 'Окна не должны пересекаться.' },
  someWindowsHard: {
    en: 'Either every window or none must have a `hard_time_window`.',
    ru: '`hard_time_window` должно быть либо у всех окон, либо ни у одного.',
  },
  shiftsTie: (date: string, other: number): Text => ({
    en: `This entry and working_days[${other}] both cover ${date}. Give each its own \`day\`.`,
    ru: `На ${date} приходятся и эта смена, и working_days[${other}]. Укажите у каждой свой \`day\`.`,
  }),

  fewerVisitsThan: (count: number, field: string, needed: number): Text => ({
    en: `The visit count is ${count}, but \`${field}\` calls for ${needed}.`,
    ru: `Число визитов — ${count}, а по \`${field}\` их нужно ${needed}.`,
  }),
  lastVisitTooLate: (start: string): Text => ({
    en: `The last visit must be before the period, which starts on ${start}.`,
    ru: `Последний визит должен быть раньше периода, который начинается ${start}.`,
  }),

  ringTooShort: {
    en: 'A ring needs at least three corners.',
    ru: 'В контуре должно быть не меньше трёх вершин.',
  },
  cornerOffEarth: {
    en: 'A corner is a longitude from -180 to 180, then a latitude from -90 to 90.',
    ru: 'Вершина — это долгота от -180 до 180, затем широта от -90 до 90.',
  },

  employeeNeeded: {
    en: '`employee_id` may be left out only where there is one employee.',
    ru: '`employee_id` можно не указывать, только если сотрудник один.',
  },
  visitTwice: (id: unknown, visitIndex: number): Text => ({
    en: `Visit ${visitIndex} of the location ${quote(id)} is in the earlier plan twice.`,
    ru: `Визит ${visitIndex} в точку ${quote(id)} встречается в прежнем плане дважды.`,
  }),

  unknownName: (name: string): Text => ({
    en: `The name ${quote(name)} is unknown. An expression may use: ${FORMULA_NAMES}.`,
    ru: `Имя ${quote(name)} неизвестно. В выражении доступны: ${FORMULA_NAMES}.`,
  }),
  unexpectedToken: (token: string, position: number): Text => ({
    en: `The expression has an unexpected ${quote(token)} at character ${position}.`,
    ru: `В выражении не ожидалось ${quote(token)}, позиция ${position}.`,
  }),
  expressionCutOff: { en: 'The expression ends too early.', ru: 'Выражение обрывается.' },
  oneOperandOnly: (name: string): Text => ({
    en: `\`${name}\` takes exactly one value.`,
    ru: `\`${name}\` принимает ровно одно значение.`,
  }),
  expressionTooDeep: overLimit(
    { en: 'nested levels in the expression', ru: 'уровней вложенности в выражении' },
    LIMITS.expressionNesting,
  ),
};
