import { findCell, type Scenario, type Schedule, type Travel } from '../../solver/model/index.ts';
import { MESSAGES } from '../messages/index.ts';
import type { Warning } from '../request/index.ts';
import type { TravelHost } from './host.ts';
import { type PreparedTravel, withoutRepeats } from './prepare.ts';
import { travelledLegs } from './travelled-legs.ts';

/** Each round leaves far fewer legs than the one before, so this only bounds a freak case. */
const MAX_ROUNDS = 50;

/**
 * A wide or very large task is searched partly on estimated legs. This measures those that `attempt`'s schedules
 * use and has it try again, until they use no other. Any other task takes one attempt.
 */
export async function settleOnRealLegs<Outcome extends { schedules: Schedule[] }>(
  scenario: Scenario,
  prepared: PreparedTravel,
  host: TravelHost,
  attempt: (travel: Travel) => Outcome,
): Promise<{ travel: Travel; warnings: Warning[]; outcome: Outcome }> {
  let { travel, warnings, surveys } = prepared;

  for (let round = 1; ; round++) {
    const outcome = attempt(travel);
    const gaps = surveys.flatMap((survey) => {
      const legs = outcome.schedules
        .flatMap(({ days }) => travelledLegs(scenario, days, survey.mode))
        .filter(([from, to]) => findCell(survey.measured, from, to) < 0);
      return legs.length > 0 ? { survey, legs } : [];
    });
    if (gaps.length === 0) return { travel, warnings, outcome };
    if (round === MAX_ROUNDS) {
      const message = MESSAGES[host.language].travel.legsEstimated(gaps.flatMap(({ legs }) => legs).length);
      return { travel, warnings: [...warnings, { path: 'locations', message }], outcome };
    }

    const { surveyMore } = await import('./roads/survey.ts');
    for (const gap of gaps) {
      const found = await surveyMore(scenario, travel.vectors, gap, { ...host, onProgress: undefined });
      travel = { ...travel, tables: { ...travel.tables, [gap.survey.mode]: found.table } };
      surveys = surveys.map((survey) => (survey === gap.survey ? found.survey : survey));
      warnings = withoutRepeats([...warnings, ...found.warnings]);
    }
  }
}
