import type { Extensions, PlanningRequest } from '../api/types.ts';

const DEFAULT_RATES = { hour: 300, km: 50 };
const TOWN_SPEED_KMH = 30;

/** What each rule starts from when it is switched on. Prices follow the task's rates, whatever its currency. */
export function recommendedRules(request?: PlanningRequest) {
  const scale = driveHourPrice(request?.employees?.[0].cost) / driveHourPrice() || 1;
  const price = (atDefaultRates: number) => Number((atDefaultRates * scale).toPrecision(2));
  return {
    breaks: [{ duration_s: 1800, time_window: '12:00-14:00', after_work_s: 21_600 }],
    balance: { employees: price(20), days: price(20) },
    even_spread: true,
    same_weekday: price(1000),
    stability: { day: price(1000), employee: price(2000) },
  } satisfies Extensions;
}

export type RecommendedRules = ReturnType<typeof recommendedRules>;

/** An expression has no rates to read, so the defaults stand in for it. */
function driveHourPrice(cost?: NonNullable<PlanningRequest['employees']>[number]['cost']): number {
  const { hour, km } = { ...DEFAULT_RATES, ...(typeof cost === 'object' && cost) };
  return hour + km * TOWN_SPEED_KMH;
}
