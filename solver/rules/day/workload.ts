// The least and greatest number of stops in a day, and its mileage.
import { charge } from '../../model/tariff.ts';
import type { DayRule } from '../../state/day-rule.ts';

export const workload: DayRule = {
  applies: (_, shift) => shift.minStops > 0 || shift.maxStops < Infinity || shift.maxMileageM < Infinity,
  price: ({ workday: { shift } }, { totals }) =>
    charge(shift.stopLack, shift.minStops - totals.stops) +
    charge(shift.stopExcess, totals.stops - shift.maxStops) +
    charge(shift.mileageExcess, totals.metres - shift.maxMileageM),
};
