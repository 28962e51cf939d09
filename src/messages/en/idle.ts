// Why a field has no effect.
import { ticked } from '../phrases.ts';

const because = (cause: string) => `This has no effect: ${cause}.`;

export const idle = {
  without: (...fields: string[]) => because(`it needs ${ticked(fields).join(' or ')}`),
  replacedBy: (field: string) => because(`\`${field}\` takes its place`),
  onBase: because('a base is never a visit'),
  unusedBase: because('no employee starts or finishes at this base'),
  unusedZone: because('no field refers to this zone'),
  unusedMode: because('no employee travels this way'),
  unusedShift: because('this shift covers no day of the period'),
  unusedBreak: because("no employee's day can reach this window"),
  hardWindows: because('the windows are hard, so they are never broken'),
  oneVisit: because('the location has only one visit'),
  gapAddsNoVisit: because(
    'the location has only one visit, and a gap adds none, unlike `extensions.every_days`',
  ),
  oneVisitor: because('the location can have only one visitor'),
  oneEmployee: because('there is only one employee'),
  oneRun: because('the day has only one run, unless `max_runs` is 2 or more'),
  oneDay: because('the period has only one day'),
  lastDay: because("the period's last day ends at the base"),
  noRepeats: because('no location has several visits'),
  noSharedAddress: because('no two locations share their coordinates'),
  notTransit: because("the employee's `routing_mode` is not transit"),
  noExpression: because('no `cost` or `payout` is an expression'),
  ratesReplaced: because('an expression replaces the rates'),
  notFixed: because('the route is not fixed'),
  alreadyPlanned: because('the visit is also in `initial_routes`'),
  noSharing: because('a task is seen only by the key that sent it'),
};
