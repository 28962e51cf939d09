// Time windows: service that is early or late, and the risk that it will be late after all.

import { chanceOfLateness, expectedLatePenalty, legVariance } from '../../model/lateness-risk.ts';
import type { Location, Scenario, Shift, TimeWindow } from '../../model/scenario.ts';
import { charge } from '../../model/tariff.ts';
import { exceeds } from '../arithmetic.ts';
import { answersFor, flag, type Run, type TimedNode, type TimedPlan, type WorkedDay } from '../timed-plan.ts';

export interface WindowFit {
  breaksHardWindow: boolean;
  /** Negative where there is time to spare. */
  earlyS: number;
  lateS: number;
  earlyPenalty: number;
  latePenalty: number;
}

/** The fit of the window that counts: the cheapest of those whose hard bounds hold, else of all. */
export function fitWindows(
  windows: TimeWindow[],
  { early, late }: Location | Shift,
  startS: number,
  latenessMeasureS: number,
): WindowFit {
  const fits = windows.map((window) => ({
    breaksHardWindow: exceeds(window.hardOpen, startS) || exceeds(latenessMeasureS, window.hardClose),
    earlyS: window.open - startS,
    lateS: latenessMeasureS - window.close,
    earlyPenalty: charge(early, window.open - startS),
    latePenalty: charge(late, latenessMeasureS - window.close),
  }));
  return fits.reduce((best, fit) => (compareFits(fit, best) <= 0 ? fit : best));
}

function compareFits(a: WindowFit, b: WindowFit): number {
  const penalty = (fit: WindowFit) => fit.earlyPenalty + fit.latePenalty;
  const missS = (fit: WindowFit) => Math.max(0, fit.earlyS) + Math.max(0, fit.lateS);
  return (
    Number(a.breaksHardWindow) - Number(b.breaksHardWindow) || penalty(a) - penalty(b) || missS(a) - missS(b)
  );
}

export function priceWindows({ scenario, days }: TimedPlan): void {
  for (const day of days) {
    let variance = 0;
    for (const run of day.runs) {
      for (const node of run.nodes) {
        variance = exceeds(node.waitingS, 0) ? 0 : variance + legVariance(node.leg.seconds + node.parkingS);
        if (exceeds(node.readyS, node.serviceStartS)) flag(answersFor(node, day), 'SERVICE_BEFORE_ARRIVAL');
        priceNode(scenario, day, run, node, variance);
      }
    }
  }
}

function priceNode(scenario: Scenario, day: WorkedDay, run: Run, node: TimedNode, variance: number): void {
  if (node.kind === 'break') return;
  const location = scenario.locations[node.location];
  if (location.windows.length === 0) return;
  const measureS = scenario.penalizeLateService ? node.departureS : (node.stop[0] ?? node).serviceStartS;
  const fit = fitWindows(location.windows, location, node.serviceStartS, measureS);
  const { bill, metrics } = run;
  if (fit.breaksHardWindow) flag(answersFor(node, day), location.isBase ? 'BASE_HARD_WINDOW' : 'HARD_WINDOW');
  bill.early_service += fit.earlyPenalty;
  bill.late_service += fit.latePenalty;
  if (exceeds(fit.earlyS, 0)) {
    node.miss = { how: 'EARLY', seconds: fit.earlyS };
    metrics.total_early_count += 1;
    metrics.total_early_duration_s += fit.earlyS;
  }
  if (exceeds(fit.lateS, 0)) {
    node.miss = { how: 'LATE', seconds: fit.lateS };
    metrics.total_late_count += 1;
    metrics.total_late_duration_s += fit.lateS;
  } else if (node.kind === 'visit') {
    if (chanceOfLateness(-fit.lateS, variance) >= scenario.criticalLatenessRisk) {
      metrics.lateness_risk_location_count += 1;
    }
    if (scenario.minimizeLatenessRisk) {
      bill.lateness_risk += expectedLatePenalty(location.late, -fit.lateS, variance);
    }
  }
  if (node.miss) metrics.failed_time_window_location_count += 1;
}
