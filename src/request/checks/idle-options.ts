import { type Employee, ROUTING_MODES, type RoutingMode } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { extensionsSchema } from '../schema/extensions.ts';
import { optionsSchema } from '../schema/options.ts';
import { teamSettings } from '../schema/parts.ts';
import type { PlanningRequest } from '../schema/request.ts';
import { BETWEEN_DAYS_FACTORS, hasNoLoadTypes } from './idle-employees.ts';
import { type Facts, idleCheck } from './idle-rule.ts';

const hasOneDay = (_: unknown, { scenario }: Facts) => scenario.dayCount === 1;
const hasNoRepeats = (_: unknown, { scenario }: Facts) =>
  scenario.locations.every(({ visits }) => visits.length < 2);

function hasNoSharedAddress(_: unknown, { scenario }: Facts): boolean {
  const addresses = scenario.locations.filter(({ isBase }) => !isBase).map(({ address }) => address);
  return new Set(addresses).size === addresses.length;
}

const travelsBy = (employee: Employee, mode: RoutingMode): boolean =>
  employee.mode === mode || (mode === 'walking' && (employee.canWalk || employee.walkingProximity));

export const checkOptions = idleCheck<PlanningRequest>(optionsSchema, [
  {
    fields: 'fixed_drops',
    when: (request) => !request.initial_dropped_locations,
    because: TEXTS.idle.without('initial_dropped_locations'),
  },
  { fields: 'allow_multiple_visitors', when: hasNoRepeats, because: TEXTS.idle.noRepeats },
  { fields: 'penalty.multiorders', when: hasNoSharedAddress, because: TEXTS.idle.noSharedAddress },
  {
    fields: 'incompatible_load_types',
    when: hasNoLoadTypes,
    because: TEXTS.idle.without('locations[].load_types'),
  },
  { fields: `late_days_cost_increment ${BETWEEN_DAYS_FACTORS}`, when: hasOneDay, because: TEXTS.idle.oneDay },
  {
    fields: 'minimize_lateness_risk penalize_late_service',
    when: (_, { scenario }) => scenario.locations.every(({ windows }) => windows.length === 0),
    because: TEXTS.idle.without('locations[].time_window'),
  },
  ...Object.keys(teamSettings).map((setting) => ({
    fields: setting,
    when: ({ employees }: PlanningRequest) => employees?.every((employee) => setting in employee) ?? false,
    because: TEXTS.idle.replacedBy(`employees[].${setting}`),
  })),
  ...(['time_limit_s', 'iterations'] as const).map((budget) => ({
    fields: 'quality',
    when: ({ extensions }: PlanningRequest) => extensions?.[budget] !== undefined && !extensions.previous,
    because: TEXTS.idle.replacedBy(`extensions.${budget}`),
  })),
]);

export const checkExtensions = idleCheck<PlanningRequest>(extensionsSchema, [
  {
    fields: 'time_limit_s',
    when: ({ extensions }) => extensions?.iterations !== undefined,
    because: TEXTS.idle.replacedBy('iterations'),
  },
  {
    fields: 'stability',
    when: (request) => !request.initial_routes,
    because: TEXTS.idle.without('initial_routes'),
  },
  {
    fields: 'balance.employees stability.employee',
    when: ({ employees }) => employees?.length === 1,
    because: TEXTS.idle.oneEmployee,
  },
  { fields: 'balance.days stability.day', when: hasOneDay, because: TEXTS.idle.oneDay },
  { fields: 'same_weekday', when: hasNoRepeats, because: TEXTS.idle.noRepeats },
  {
    fields: 'even_spread',
    when: (request, facts) =>
      hasNoRepeats(request, facts) && !facts.scenario.locations.some(({ gaps }) => gaps.reachEnds),
    because: TEXTS.idle.noRepeats,
  },
  ...ROUTING_MODES.map((mode) => ({
    fields: `matrices.${mode}`,
    when: (_: unknown, { scenario }: Facts) =>
      !scenario.employees.some((employee) => travelsBy(employee, mode)),
    because: TEXTS.idle.unusedMode,
  })),
]);
