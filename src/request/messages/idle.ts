// Why a field has no effect.
import type { Text } from './text.ts';

const because = (en: string, ru: string): Text => ({
  en: `This has no effect: ${en}.`,
  ru: `Это поле ни на что не влияет: ${ru}.`,
});

const ticked = (fields: string[]) => fields.map((field) => `\`${field}\``);

export const IDLE = {
  without: (...fields: string[]): Text =>
    because(`it needs ${ticked(fields).join(' or ')}`, `нужно задать ${ticked(fields).join(' или ')}`),
  replacedBy: (field: string): Text =>
    because(`\`${field}\` takes its place`, `вместо него действует \`${field}\``),
  onBase: because('a base is never a visit', 'база не бывает визитом'),
  unusedBase: because(
    'no employee starts or finishes at this base',
    'эту базу не использует ни один сотрудник',
  ),
  unusedZone: because('no field refers to this zone', 'на эту зону не ссылается ни одно поле'),
  unusedMode: because('no employee travels this way', 'так не передвигается ни один сотрудник'),
  unusedShift: because(
    'this shift covers no day of the period',
    'эта смена не приходится ни на один день периода',
  ),
  unusedBreak: because(
    "no employee's day can reach this window",
    'в это окно не попадает ничей рабочий день',
  ),
  hardWindows: because(
    'the windows are hard, so they are never broken',
    'окна жёсткие и никогда не нарушаются',
  ),
  oneVisit: because('the location has only one visit', 'у точки только один визит'),
  oneVisitor: because('the location can have only one visitor', 'точку может посещать только один сотрудник'),
  oneEmployee: because('there is only one employee', 'сотрудник только один'),
  oneDay: because('the period has only one day', 'в периоде только один день'),
  noRepeats: because('no location has several visits', 'ни у одной точки нет нескольких визитов'),
  noSharedAddress: because(
    'no two locations share their coordinates',
    'нет точек с одинаковыми координатами',
  ),
  notTransit: because(
    "the employee's `routing_mode` is not transit",
    '`routing_mode` сотрудника — не transit',
  ),
  noExpression: because(
    'no `cost` or `payout` is an expression',
    'ни `cost`, ни `payout` не заданы выражением',
  ),
  ratesReplaced: because('an expression replaces the rates', 'вместо тарифов действует выражение'),
  notFixed: because('the route is not fixed', 'маршрут не закреплён'),
  alreadyPlanned: because('the visit is also in `initial_routes`', 'этот визит есть и в `initial_routes`'),
  noSharing: because(
    'a task is seen only by the key that sent it',
    'задача видна только по ключу, с которым она отправлена',
  ),
};
