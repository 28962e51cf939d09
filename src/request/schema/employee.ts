import Type, { type Static } from 'typebox';
import { DEFAULT_FARES, DEFAULT_NIGHTS_AWAY, DEFAULT_RATES } from '../defaults.ts';
import { LIMITS } from '../limits.ts';
import {
  amount,
  amounts,
  count,
  days,
  factor,
  flag,
  group,
  id,
  list,
  name,
  names,
  optional,
  seconds,
  serial,
  signedAmount,
  teamSettings,
  text,
} from './parts.ts';
import { workingDaySchema } from './working-day.ts';

const expression = (description: string) => text(description, { maxLength: LIMITS.expressionLength });
const routeExpression = expression("An expression over all of the employee's runs, priced once.");
const runExpression = expression('An expression priced for each run.');

const multiplier = (description: string) => factor(description, { minimum: 0.001, default: 1 });
const edgeFactor = (description: string) => factor(description, { minimum: -LIMITS.factor });

const costSchema = group('Rates, or the expressions `route` and `run`, which replace them.', {
  fixed: amount('Once for the period, if the employee works.', { default: DEFAULT_RATES.fixed }),
  empty: amount('Once for the period, if the employee does not work.', { default: DEFAULT_RATES.empty }),
  hour: amount('Per hour of travel and service.', { default: DEFAULT_RATES.hour }),
  waiting_hour: amount('Per hour of waiting; by default, `hour`.'),
  km: amount('Per kilometre.', { default: DEFAULT_RATES.km }),
  location: amount('Per visit.', { default: DEFAULT_RATES.location }),
  empty_run: amount('Per run that could be made but is not.', { default: DEFAULT_RATES.empty_run }),
  run: Type.Union([amount('Per run.'), runExpression], {
    description: 'A rate per run, or an expression.',
    default: DEFAULT_RATES.run,
  }),
  route: routeExpression,
});

export const employeeSchema = Type.Object({
  id: id('Unique among the employees.'),
  ...optional({
    ref: text('For your information only.'),
    phone: text('For your information only.'),
    imei: serial({ description: 'For your information only.' }),

    start_at: id('The base where each run starts; by default, its first visit.'),
    finish_at: id('The base where each run ends; by default, its last visit.'),
    working_days: list('The shifts; by default, a hard 09:00 to 18:00.', workingDaySchema),
    vacations: days('Days off.'),
    max_runs: count('Runs in one day.', { minimum: 1, maximum: LIMITS.runs, default: 1 }),
    capacity: group('What the employee can carry.', { units: count('In one day; by default, any number.') }),
    service_duration_multiplier: multiplier('Scales service times.'),
    travel_time_multiplier: multiplier('Scales travel times.'),

    tags: names('Patterns for the tags that the employee has.', { maxItems: LIMITS.locations }),
    excluded_tags: names('Patterns for the tags that the employee lacks.', { maxItems: LIMITS.locations }),
    allowed_zones: names('Visits lie in one of these zones.'),
    forbidden_zones: names('Visits lie in none of these zones.'),
    optional_zones: list(
      'Zones that make a visit cheaper or dearer.',
      Type.Object({ zone: name('A zone id.'), value: signedAmount('Taken off for each visit in the zone.') }),
    ),

    cost: Type.Union([costSchema, routeExpression], { description: "What the employee's work costs." }),
    payout: Type.Union(
      [
        group('Expressions that are added up.', { route: routeExpression, run: runExpression }),
        routeExpression,
      ],
      { description: 'What the employee earns. It is reported, and is no part of the price.' },
    ),
    penalty: group('Has no fields.', {}),

    max_edge_distance_m: amount('A hard limit on a leg between two visits.'),
    max_edge_duration_s: amount('A hard limit on a leg between two visits.'),
    between_days_max_edge_distance_m: amount("A hard limit from a day's last visit to the next day's first."),
    between_days_max_edge_duration_s: amount("A hard limit from a day's last visit to the next day's first."),
    first_edges_penalty_factor: edgeFactor(
      'Penalty factor on the leg from `start_at`; negative for a bonus.',
    ),
    last_edges_penalty_factor: edgeFactor('Penalty factor on the leg to `finish_at`; negative for a bonus.'),
    ...teamSettings,
    global_proximity_attraction_point: id('The base that `global_proximity_factor` draws visits towards.'),
    use_walking_proximity: flag('Measure proximity on foot.'),

    can_add_walking_edges: flag('By `transit`, walk a leg where that is no slower.'),
    max_public_transport_edge_duration_s: amount('A hard limit on one ride.'),
    public_transport_cost: group('Fares, on top of `cost`.', {
      edge: amount('Per ride.', { default: DEFAULT_FARES.edge }),
      hour: amount('Per hour of rides.', { default: DEFAULT_FARES.hour }),
      km: amount('Per kilometre walked as part of rides.', { default: DEFAULT_FARES.km }),
      run: amount('Per day with a ride.', { default: DEFAULT_FARES.run }),
    }),

    extensions: group("What Roundsman adds to the vendor's employee.", {
      capacity: amounts(
        "Hard limits on the locations' `extensions.load`, by name. A name that is left out has none.",
      ),
      reloads: flag('Every capacity, `units` too, holds for each run and not for the day.'),
      max_week_s: seconds('A hard limit on the worked time in each week from Monday to Sunday.'),
      nights_away: group(
        'A day may end at its last visit, and the next day, a working day, then starts there.',
        {
          most_in_a_row: count('A hard limit on the nights of one trip.', {
            default: DEFAULT_NIGHTS_AWAY.most_in_a_row,
          }),
          cost: amount('Per night.', { default: DEFAULT_NIGHTS_AWAY.cost }),
        },
      ),
    }),
  }),
});

export type RequestEmployee = Static<typeof employeeSchema>;
