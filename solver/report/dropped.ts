// Dropped visits as the result lists them, each with its reason in words.

import type { Scenario } from '../model/scenario.ts';
import { DID_NOT_FIT, type DropCode, type DroppedVisit, IMPOSSIBLE_ALONE } from '../model/schedule.ts';
import { datesOf } from './dates.ts';
import { Particulars } from './particulars.ts';
import { writePlace } from './routes.ts';
import type { DroppedLocation } from './schema.ts';
import type { Wording } from './wording.ts';

export function writeDropped(
  scenario: Scenario,
  dropped: DroppedVisit[],
  wording: Wording,
): DroppedLocation[] {
  const dates = datesOf(scenario);
  return dropped
    .toSorted((a, b) => a.location - b.location || a.visitIndex - b.visitIndex)
    .map(({ location: index, visitIndex, code }) => {
      const location = scenario.locations[index];
      const reason = wording.reasons[code](new Particulars(location, visitIndex, dates));
      const { appointment } = location.visits[visitIndex];
      const note = appointment ? ` ${wording.lostAppointment(dates[appointment.day])}` : '';
      return {
        visit_index: visitIndex,
        drop_reason: verdict(wording, code) + reason + note,
        drop_code: code,
        ...writePlace(location, visitIndex),
      };
    });
}

/** The codes of neither kind carry their verdict in the reason. */
function verdict(wording: Wording, code: DropCode): string {
  const isAmong = (codes: readonly DropCode[]) => codes.includes(code);
  if (isAmong(IMPOSSIBLE_ALONE)) return `${wording.impossibleAlone}: `;
  return isAmong(DID_NOT_FIT) ? `${wording.didNotFit}: ` : '';
}
