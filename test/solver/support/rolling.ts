// Plans one period after another, each from the visits that the last one made.
import { addDays, daysBetween } from '../../../src/request/dates.ts';
import { visitsOf } from './reading.ts';

const MISSED_ONE_IN = 20;

export async function rollPeriods(first, periods, solve) {
  const { date: start, planning_days: length } = first.options;
  const shops = first.locations.filter((location) => location.extensions?.every_days);
  const history = new Map(shops.map(({ id }) => [id, []]));
  const lastMade = (id) => history.get(id)?.findLast(({ isMade }) => isMade)?.date;
  const counts = [];
  let planned = 0;
  for (let period = 0; period < periods; period++) {
    const date = addDays(start, period * length);
    const locations = first.locations.map((each) => ({ ...each, last_visit_date: lastMade(each.id) }));
    const visits = visitsOf(await solve({ ...first, options: { ...first.options, date }, locations }));
    for (const { id, day } of visits) {
      history.get(id).push({ date: addDays(date, day), isMade: ++planned % MISSED_ONE_IN !== 0 });
    }
    counts.push(visits.length);
  }

  // A gap runs from a visit that was made to the next that was planned.
  const kept = shops.flatMap(({ id, extensions: { every_days } }) =>
    history.get(id).flatMap(({ date, isMade }, index, all) => {
      if (!isMade || index === all.length - 1) return [];
      return Math.abs(daysBetween(date, all[index + 1].date) - every_days) <= Math.max(2, every_days / 4);
    }),
  );
  const isForgotten = ({ id, extensions: { every_days } }) => {
    const dates = [start, ...history.get(id).map(({ date }) => date), addDays(start, periods * length)];
    return dates.slice(1).some((date, index) => daysBetween(dates[index], date) > 1.25 * every_days + length);
  };
  const mean = planned / periods;
  return {
    counts,
    keptShare: kept.filter(Boolean).length / kept.length,
    forgotten: shops.filter(isForgotten).map(({ id }) => id),
    widestSwing: Math.max(...counts.map((count) => Math.abs(count / mean - 1))),
  };
}
