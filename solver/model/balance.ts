// The price of an uneven load, shaped so that travelling more never lowers it by as much as the travel costs.
import { PACES } from './estimate.ts';
import type { Employee } from './scenario.ts';

/** Half of what an hour's travel costs in town, for the employee to whom it costs least. */
export function steepestTravelReward(team: Pick<Employee, 'rates' | 'mode' | 'travelMultiplier'>[]): number {
  return team.reduce((least, { rates, mode, travelMultiplier }) => {
    const kilometres = mode === 'transit' ? 0 : PACES[mode].townKmh / Math.max(1, travelMultiplier);
    return Math.min(least, (rates.hour + rates.km * kilometres) / 2);
  }, Infinity);
}

/**
 * `rate` is per squared hour. The square of `activeH`, the hours of travel and service beyond a share or short of it,
 * goes on as a straight line once it is as steep as `steepest`. What that leaves out is charged on `onSiteH` instead.
 */
export function imbalancePrice(rate: number, steepest: number, activeH: number, onSiteH: number): number {
  const bendH = steepest / (2 * rate);
  const activeBeyond = Math.max(0, Math.abs(activeH) - bendH);
  const onSiteBeyond = Math.max(0, Math.abs(onSiteH) - bendH);
  return rate * (activeH ** 2 - activeBeyond ** 2 + onSiteBeyond ** 2);
}

/** What one more hour on site adds to that price. */
export function imbalanceSlope(rate: number, steepest: number, activeH: number, onSiteH: number): number {
  const within = (hours: number) => Math.max(-steepest, Math.min(steepest, 2 * rate * hours));
  return within(activeH) + 2 * rate * onSiteH - within(onSiteH);
}
