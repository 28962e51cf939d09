import Type, { type Static } from 'typebox';
import { DEFAULT_PENALTIES, DEFAULTS } from '../defaults.ts';
import {
  amount,
  count,
  DAY_FORMS,
  days,
  flag,
  group,
  optional,
  price,
  seconds,
  signedAmount,
  text,
  timePenalties,
  windowList,
} from './parts.ts';

export const workingDaySchema = Type.Object({
  start_time: Type.Union(
    [text('A time or a window.', { format: 'time-or-window' }), windowList('Several windows.')],
    {
      description: 'The earliest start, as 09:00, or the windows in which the day starts.',
    },
  ),
  ...optional({
    id: text('For your information only.'),
    day: Type.Union([...DAY_FORMS, days('Several days.')], {
      description: "The days of this shift, even at a weekend. By default, the calendar's working days.",
    }),
    max_finish_time: text('The day should end by this time.', { format: 'clock-time' }),
    hard_max_finish_time: text('The day must end by this time.', { format: 'clock-time' }),
    hard_window: flag('Makes `start_time` and `max_finish_time` hard.'),
    min_duration_s: seconds('A worked day should last at least this long.', { default: 0 }),
    max_duration_s: seconds('The day should last at most this long.', { default: DEFAULTS.maxDurationS }),
    hard_max_duration_s: seconds('The day must last at most this long.', {
      default: DEFAULTS.hardMaxDurationS,
    }),
    minimal_stops: count('A worked day should have at least this many stops.', { default: 0 }),
    maximal_stops: count('The day should have at most this many stops; 0 is no limit.', { default: 0 }),
    max_mileage_km: amount('The day should cover at most this distance.'),
    cost: signedAmount('Paid for each such day that is worked.', { default: 0 }),
    fixed: flag('These days keep exactly what `initial_routes` has for them.'),
    penalty: group('What it costs to break the soft rules of the day.', {
      ...timePenalties,
      stop_lack: price('For too few stops.', DEFAULT_PENALTIES.stopLack),
      stop_excess: price('For too many stops.', DEFAULT_PENALTIES.stopExcess),
      max_mileage: price('For distance beyond `max_mileage_km`.', DEFAULT_PENALTIES.mileage),
    }),
  }),
});

export type RequestWorkingDay = Static<typeof workingDaySchema>;
