import Type from 'typebox';
import { DEFAULTS } from '../defaults.ts';
import { LIMITS } from '../limits.ts';
import {
  amount,
  CLOSED,
  choice,
  count,
  days,
  flag,
  group,
  names,
  optional,
  signedAmount,
  teamSettings,
  text,
} from './parts.ts';

const multiordersSchema = group(
  'For not serving the locations of one address together.',
  {
    per_extra_visit: amount('Per stop beyond those that are needed.', { default: 0 }),
    per_extra_point: amount('Per address that has such a stop.', { default: 0 }),
    per_extra_employee: amount('Per employee at the address beyond the first.', { default: 0 }),
  },
  CLOSED,
);

export const optionsSchema = Type.Object(
  {
    date: text('Day 0 of the period.', { format: 'date' }),
    planning_days: count('The length of the period.', { minimum: 1, maximum: LIMITS.days }),
    time_zone: Type.Union(
      [Type.Number({ minimum: -12, maximum: 14 }), Type.String({ format: 'time-zone' })],
      {
        description: 'Hours east of UTC, or an IANA name. All times in a task are local.',
      },
    ),
    ...optional({
      working_days_in_week: count('Working days in a week, from Monday.', {
        minimum: 1,
        maximum: 7,
        default: DEFAULTS.workingDaysInWeek,
      }),
      working_days: days('The working days, in place of `working_days_in_week`.'),
      non_working_days: days('Days when nobody works.'),

      allow_multiple_visitors: flag('Makes `max_distinct_visitors` a soft rule.'),
      penalize_late_service: flag('Measure lateness at the end of service, not at its start.', true),
      minimize_lateness_risk: flag('Add the expected penalty of being late to the price.'),
      critical_lateness_risk_probability: amount(
        'The chance, in percent, from which a visit is counted as at risk.',
        {
          minimum: 1,
          maximum: 50,
          default: DEFAULTS.criticalLatenessPercent,
        },
      ),
      ...teamSettings,
      avoid_tolls: flag('Keep off toll roads, where the road router can.'),
      avoid_zones: names('Zones that nobody enters.', { maxItems: LIMITS.avoidedZones }),
      penalty: group('Penalties of the whole plan.', { multiorders: multiordersSchema }, CLOSED),

      fixed: flag('Keep `initial_routes` as they are and add nothing, which prices a given plan.'),
      fixed_drops: flag('Keep all of `initial_dropped_locations` out of the plan.'),

      quality: choice('How long to search.', ['low', 'normal', 'high'], { default: 'normal' }),
      late_days_cost_increment: signedAmount('Steers the search towards early days; no part of the price.', {
        default: 0,
      }),
      post_optimization: flag('Spend the last tenth of the search without global proximity and balance.'),
      restart_on_drop: flag('If visits stay dropped, spend the end of the search on the others.'),
    }),
  },
  { description: 'The period, and rules for the whole task.', ...CLOSED },
);
