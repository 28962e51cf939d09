import type { PriceLine, Violation } from '../api/types.ts';
import { say } from '../common/language.ts';

export const violationName = (code: Violation): string => say.rules.violations[code] ?? spellOut(code);

export const priceLineName = (code: PriceLine): string => say.rules.priceLines[code] ?? spellOut(code);

/** `late_service` and `LATE_SERVICE` become `Late service`. */
function spellOut(code: string): string {
  return code.charAt(0).toUpperCase() + code.slice(1).toLowerCase().replaceAll('_', ' ');
}
