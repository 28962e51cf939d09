// Fares, and the longest ride.
import { TOLERANCE } from '../../model/tariff.ts';
import type { DayRule } from '../../state/day-rule.ts';

export const publicTransport: DayRule = {
  applies: ({ mode, fares, maxRideS }) =>
    mode === 'transit' && (maxRideS < Infinity || Object.values(fares).some((fare) => fare !== 0)),

  obstacle({ calls, size, workday: { visitor } }) {
    for (let index = 0; index < size; index++) {
      const { from, place, legS } = calls[index];
      const rideS = legS - visitor.legs.parkingSeconds(from, place);
      if (rideS > visitor.terms.maxRideS + TOLERANCE && visitor.legs.measure(from, place).ride)
        return 'RIDE_TOO_LONG';
    }
    return undefined;
  },

  price({ calls, size, workday: { visitor } }) {
    const { fares } = visitor.terms;
    let total = 0;
    let rides = 0;
    for (let index = 0; index < size; index++) {
      const { ride, metres, seconds } = visitor.legs.measure(calls[index].from, calls[index].place);
      if (!ride) continue;
      total += fares.edge + (fares.km * metres) / 1000 + (fares.hour * seconds) / 3600;
      rides++;
    }
    return rides > 0 ? total + fares.day : 0;
  },
};
