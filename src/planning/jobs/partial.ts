import { compileProblem, finishPlan, type Plan } from '../../../solver/index.ts';
import { writeReport } from '../../../solver/report/index.ts';
import { MESSAGES } from '../../messages/index.ts';
import { toJsonBytes } from '../../pool/bytes.ts';
import { prepareTravel } from '../../travel/index.ts';
import { DEFAULT_SEED } from '../budget.ts';
import { listGeocoded, withGeocoded } from '../geocoded.ts';
import type { PlanningResult } from '../result.ts';
import type { Roads } from '../roads.ts';
import type { Upload } from '../upload.ts';
import { read, wishesOf } from './read.ts';
import { travelHost } from './roads.ts';

/** Gives a saved plan as a `PlanningResult` in JSON. It needs nothing from the instance that found the plan. */
export async function reportPartial(input: { upload: Upload; roads: Roads; plan: Plan; elapsedS: number }) {
  const { language } = input.upload;
  const accepted = await read(input.upload);
  const { scenario, request } = accepted;
  const { travel, source, warnings } = await prepareTravel(accepted, travelHost(input.roads, language));
  const control = { now: Date.now, stopped: () => false };
  const { schedule } = finishPlan(compileProblem(scenario, travel), input.plan, control, 0);
  const report = writeReport(scenario, travel, schedule, MESSAGES[language].report);
  const result: PlanningResult = {
    ...withGeocoded(report, listGeocoded(request)),
    warnings: [...accepted.warnings, ...accepted.locate(warnings), ...report.warnings],
    travel_source: source,
    search: { seed: wishesOf(request).seed ?? DEFAULT_SEED, elapsed_s: input.elapsedS, searches: [] },
  };
  return toJsonBytes(result);
}
