// A valid request as the solver's plain task. Faults between fields are found on the way.
import type { PlanPrices, Scenario, Steering } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { PlacedRequest } from '../addresses.ts';
import { warnOfMisreadings } from '../checks/misreadings.ts';
import { checkRhythms } from '../checks/rhythm.ts';
import { warnOfStrayPoints } from '../checks/stray-points.ts';
import { DEFAULTS } from '../defaults.ts';
import type { Findings } from '../findings.ts';
import type { PlanningRequest } from '../schema/request.ts';
import { addBreaks } from './breaks.ts';
import { Calendar } from './calendar.ts';
import { endShiftsWithinADay } from './day-bound.ts';
import { settleDemand } from './demand.ts';
import { Directory } from './directory.ts';
import { interpretEarlierPlan } from './earlier-plan.ts';
import { placeEarlierRoutes } from './earlier-routes.ts';
import { interpretEmployees } from './employees.ts';
import { spreadEvenly } from './even-spread.ts';
import { hirePool } from './hiring.ts';
import { checkLoadNames } from './loads.ts';
import { interpretLocations } from './locations.ts';
import { findMentions } from './mentions.ts';
import { closePast, readNow } from './now.ts';
import { spanOf } from './open-days.ts';

export function interpretRequest(request: PlacedRequest, findings: Findings): Scenario {
  const { options, extensions } = request;
  const calendar = new Calendar(options);
  const locationIds = new Directory('locations', request.locations, findings);
  const context = { request, calendar, locationIds, findings };
  const locations = interpretLocations(context);

  if (!request.employees) findings.warn(['employees'], TEXTS.warnings.hiring);
  const team = request.employees ?? hirePool(locations, context);
  const employeeIds = new Directory('employees', team, findings);
  const employees = interpretEmployees(team, locations, context);
  addBreaks(employees, employeeIds, context);
  checkLoadNames({ locations, employees }, findings);

  const whole = { ...context, locations, employees, employeeIds };
  closePast(whole);
  const routes = placeEarlierRoutes(whole);
  const mentions = findMentions(routes, whole);
  settleDemand(mentions, whole);

  const staffedDays = calendar.where((day) => employees.some(({ shifts }) => shifts[day]));
  checkRhythms(locations, staffedDays, context);
  warnOfMisreadings(whole);
  if (extensions?.even_spread) spreadEvenly(locations, staffedDays, spanOf(whole));

  const pointsMatter = employees.some(({ mode }) => !extensions?.matrices?.[mode]);
  if (pointsMatter && warnOfStrayPoints(locations, findings)) endShiftsWithinADay(employees);

  return {
    date: options.date,
    timeZone: options.time_zone,
    dayCount: calendar.dayCount,
    locations,
    employees,
    hiring: !request.employees,
    penalizeLateService: options.penalize_late_service ?? true,
    minimizeLatenessRisk: options.minimize_lateness_risk ?? false,
    criticalLatenessRisk:
      (options.critical_lateness_risk_probability ?? DEFAULTS.criticalLatenessPercent) / 100,
    prices: interpretPrices(request),
    steering: interpretSteering(request),
    earlierDays: interpretEarlierPlan(routes, mentions, whole),
    now: readNow(context),
  };
}

function interpretPrices({ options, extensions }: PlanningRequest): PlanPrices {
  const multiorders = options.penalty?.multiorders;
  return {
    perExtraVisit: multiorders?.per_extra_visit ?? 0,
    perExtraPoint: multiorders?.per_extra_point ?? 0,
    perExtraEmployee: multiorders?.per_extra_employee ?? 0,
    employeeBalance: extensions?.balance?.employees ?? 0,
    dayBalance: extensions?.balance?.days ?? 0,
    extraWeekday: extensions?.same_weekday ?? 0,
    movedDay: extensions?.stability?.day ?? 0,
    movedEmployee: extensions?.stability?.employee ?? 0,
  };
}

function interpretSteering({ options, extensions }: PlanningRequest): Steering {
  return {
    quality: options.quality ?? 'normal',
    lateDaysIncrement: options.late_days_cost_increment ?? 0,
    postOptimization: options.post_optimization ?? false,
    restartOnDrop: options.restart_on_drop ?? false,
    keepsOrders: extensions?.previous !== undefined,
  };
}
