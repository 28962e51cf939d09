// The values of fields that a request leaves out, shared by the schema and the interpreter.

export const DEFAULT_RATES = { fixed: 3000, empty: 0, run: 0, empty_run: 0, location: 0, km: 50, hour: 300 };
export const DEFAULT_FARES = { edge: 0, hour: 0, km: 0, run: 0 };
export const DEFAULT_WORKING_DAY = { start_time: '09:00', max_finish_time: '18:00', hard_window: true };

export const DEFAULTS = {
  drop: 1_000_000,
  workingDaysInWeek: 5,
  maxDurationS: 172_800,
  hardMaxDurationS: 2_592_000,
  criticalLatenessPercent: 20,
};

export const DEFAULT_PENALTIES = {
  time: { fixed: 1000, minute: 17 },
  missedVisits: { fixed: DEFAULTS.drop, per_visit: DEFAULTS.drop },
  gap: { fixed: 0, per_day: 10_000 },
  preferredDays: { fixed: 0, per_day: 0 },
  visitors: { fixed: 0, per_visitor: 0 },
  stopLack: { fixed: 0, per_stop: 0 },
  stopExcess: { fixed: 0, per_stop: 10_000 },
  mileage: { fixed: 1000, km: 100 },
};

/** A night that is free would be spent round the corner from home. */
export const DEFAULT_NIGHTS_AWAY = { most_in_a_row: 1, cost: 4000 };
