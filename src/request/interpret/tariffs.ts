import type { Tariff } from '../../../solver/model/index.ts';
import { DEFAULT_PENALTIES } from '../defaults.ts';

type Price<Unit extends string> = Record<'fixed' | Unit, number>;
type TimePrice = Partial<Price<'minute'>>;

export function toTariff<Unit extends string>(
  given: Partial<Price<NoInfer<Unit>>> | undefined,
  defaults: Price<NoInfer<Unit>>,
  unit: Unit,
  /** How many of the solver's units make one of the request's. */
  scale = 1,
): Tariff {
  return { fixed: given?.fixed ?? defaults.fixed, perUnit: (given?.[unit] ?? defaults[unit]) / scale };
}

export function timeTariffs(penalty: { early?: TimePrice; late?: TimePrice; out_of_time?: TimePrice } = {}) {
  const perSecond = (side?: TimePrice) =>
    toTariff({ ...penalty.out_of_time, ...side }, DEFAULT_PENALTIES.time, 'minute', 60);
  return { early: perSecond(penalty.early), late: perSecond(penalty.late) };
}
