import type { Employee, Location } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Path } from '../path.ts';
import type { RequestEmployee } from '../schema/employee.ts';
import type { Context } from './context.ts';
import { interpretCosts } from './costs.ts';
import { toAmounts } from './loads.ts';
import { interpretNightsAway } from './nights-away.ts';
import { addOpeningHours } from './opening-hours.ts';
import { interpretRoster, type ShiftPool } from './roster.ts';
import { TagMatcher } from './tags.ts';

export function interpretEmployees(
  team: RequestEmployee[],
  locations: Location[],
  context: Context,
): Employee[] {
  const { request, findings } = context;
  const tags = new TagMatcher(locations, findings);
  const pool: ShiftPool = new Map();
  const employees = team.map((employee, index): Employee => {
    const path = ['employees', index];
    if (request.employees && !employee.working_days?.length) {
      findings.warn([...path, 'working_days'], TEXTS.warnings.defaultShift);
    }
    return {
      id: employee.id,
      ...interpretBases(employee, path, context),
      ...interpretRoster(employee, path, pool, context),
      ...interpretCosts(employee, path, findings),
      ...interpretTeamSettings(employee, context),
      ...interpretLegRules(employee),
      capacity: employee.capacity?.units ?? Infinity,
      loadLimits: toAmounts(employee.extensions?.capacity),
      reloads: employee.extensions?.reloads ?? false,
      maxWeekS: employee.extensions?.max_week_s ?? Infinity,
      nightsAway: interpretNightsAway(employee),
      serviceMultiplier: employee.service_duration_multiplier ?? 1,
      matchedTags: tags.match(employee.tags, [...path, 'tags']),
      excludedTags: tags.match(employee.excluded_tags, [...path, 'excluded_tags']),
      allowedZones: employee.allowed_zones ?? [],
      forbiddenZones: [...(employee.forbidden_zones ?? []), ...(request.options.avoid_zones ?? [])],
      optionalZones: employee.optional_zones ?? [],
      breaks: [],
    };
  });
  // Which of the next morning's hours a day can use depends on its shifts.
  addOpeningHours(locations, employees, context);
  return employees;
}

function interpretBases(employee: RequestEmployee, path: Path, { request, locationIds, findings }: Context) {
  const fields = ['start_at', 'finish_at', 'global_proximity_attraction_point'] as const;
  const [startAt, finishAt, attractionPoint] = fields.map((field) => {
    const id = employee[field];
    const base = id === undefined ? undefined : locationIds.require(id, [...path, field]);
    if (base !== undefined && request.locations[base].type !== 'base') {
      findings.fault([...path, field], TEXTS.faults.notABase(id));
    }
    return base;
  });
  const hasBase = startAt !== undefined || finishAt !== undefined;
  return { startAt, finishAt, attractionPoint, maxRuns: hasBase ? (employee.max_runs ?? 1) : 1 };
}

/** An employee's own value beats the one in `options`. */
function interpretTeamSettings(employee: RequestEmployee, { request }: Context) {
  const settings = { ...request.options, ...employee };
  return {
    mode: settings.routing_mode ?? 'driving',
    incompatibleLoadTypes: settings.incompatible_load_types ?? [],
    incompatibleZones: settings.incompatible_zones ?? [],
    dailyProximityFactor: settings.daily_proximity_factor ?? 0,
    globalProximityFactor: settings.global_proximity_factor ?? 0,
    betweenStarts: {
      distance: settings.distance_between_days_starts_factor ?? 0,
      duration: settings.duration_between_days_starts_factor ?? 0,
    },
    betweenEnds: {
      distance: settings.distance_between_days_ends_factor ?? 0,
      duration: settings.duration_between_days_ends_factor ?? 0,
    },
  };
}

function interpretLegRules(employee: RequestEmployee) {
  const limit = (metres = Infinity, seconds = Infinity) => ({ metres, seconds });
  return {
    travelMultiplier: employee.travel_time_multiplier ?? 1,
    canWalk: employee.can_add_walking_edges ?? false,
    walkingProximity: employee.use_walking_proximity ?? false,
    maxEdge: limit(employee.max_edge_distance_m, employee.max_edge_duration_s),
    maxOvernightEdge: limit(
      employee.between_days_max_edge_distance_m,
      employee.between_days_max_edge_duration_s,
    ),
    maxRideS: employee.max_public_transport_edge_duration_s ?? Infinity,
    firstEdgeFactor: employee.first_edges_penalty_factor ?? 0,
    lastEdgeFactor: employee.last_edges_penalty_factor ?? 0,
  };
}
