import type { idle as english } from '../en/idle.ts';
import { ticked } from '../phrases.ts';

const because = (cause: string) => `Это поле ни на что не влияет: ${cause}.`;

export const idle: typeof english = {
  without: (...fields) => because(`нужно задать ${ticked(fields).join(' или ')}`),
  replacedBy: (field) => because(`вместо него действует \`${field}\``),
  onBase: because('база не бывает визитом'),
  unusedBase: because('эту базу не использует ни один сотрудник'),
  unusedZone: because('на эту зону не ссылается ни одно поле'),
  unusedMode: because('так не передвигается ни один сотрудник'),
  unusedShift: because('эта смена не приходится ни на один день периода'),
  unusedBreak: because('в это окно не попадает ничей рабочий день'),
  hardWindows: because('окна жёсткие и никогда не нарушаются'),
  oneVisit: because('у точки только один визит'),
  gapAddsNoVisit: because(
    'у точки только один визит, и это поле их не добавляет, в отличие от `extensions.every_days`',
  ),
  oneVisitor: because('точку может посещать только один сотрудник'),
  oneEmployee: because('сотрудник только один'),
  oneRun: because('в дне только один рейс, пока `max_runs` меньше 2'),
  oneDay: because('в периоде только один день'),
  lastDay: because('последний день периода заканчивается на базе'),
  noRepeats: because('ни у одной точки нет нескольких визитов'),
  noSharedAddress: because('нет точек с одинаковыми координатами'),
  notTransit: because('`routing_mode` сотрудника — не transit'),
  noExpression: because('ни `cost`, ни `payout` не заданы выражением'),
  ratesReplaced: because('вместо тарифов действует выражение'),
  notFixed: because('маршрут не закреплён'),
  alreadyPlanned: because('этот визит есть и в `initial_routes`'),
  noSharing: because('задача видна только по ключу, с которым она отправлена'),
};
