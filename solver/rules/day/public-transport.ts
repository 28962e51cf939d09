// Fares, and the longest ride.
import { TOLERANCE } from '../../model/tariff.ts';
import type { DayRule } from '../../state/day-rule.ts';

export const publicTransport: DayRule = {
  applies: ({ mode, fares, maxRideS }) =>
    mode === 'transit' && (maxRideS < Infinity || Object.values(fares).some((fare) => fare !== 0)),

  obstacle({ calls, size, workday: { visitor } }) {
    for (let index = 1; index < size; index++) {
      const { from, place, legS } = calls[index];
      if (legS > visitor.terms.maxRideS + TOLERANCE && visitor.legs.measure(from, place).ride)
        return 'RIDE_TOO_LONG';
    }
    return undefined;
  },

  price({ calls, size, workday: { visitor } }) {
    const { fares } = visitor.terms;
    let total = 0;
    let rides = 0;
    for (let index = 1; index < size; index++) {
      const { from, place, metres, legS } = calls[index];
      if (!visitor.legs.measure(from, place).ride) continue;
      total += fares.edge + (fares.km * metres) / 1000 + (fares.hour * legS) / 3600;
      rides++;
    }
    return rides > 0 ? total + fares.day : 0;
  },
};
