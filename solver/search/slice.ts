// One stretch of one search. It needs nothing but its arguments, so any thread can run the next.
import { type Plan, UNTRIED } from '../model/plan.ts';
import { Pin, type Problem } from '../model/problem.ts';
import { Annealer } from './annealer.ts';
import { BestPlan, type RatedPlan, rate } from './best-plan.ts';
import { buildFirstPlan } from './first-plan.ts';
import { Inserter } from './insertion/inserter.ts';
import { adoptPlan, loadPlan, planOf } from './loading.ts';
import { type Allowance, type Control, Pace } from './pace.ts';
import { firstPressure, PressureControl } from './pressure.ts';
import { type Pressure, STRICT } from './pricer.ts';
import { Random } from './random.ts';
import { Rebuilder } from './rebuild.ts';
import { type Region, scopeOfRegion } from './regions.ts';
import type { Solution } from './solution.ts';
import { meanLegPrice, temperatureAt } from './temperature.ts';
import { TUNING } from './tuning.ts';

/** Where a search stands between slices. */
export interface SearchState {
  /** May hold routes in excess, which `pressure` prices. */
  current: Plan;
  pressure: Pressure;
  /** The size of an ordinary move, which temperatures follow. */
  legPrice: number;
  best: RatedPlan;
}

export interface Slice {
  seed: number;
  round: number;
  allowance: Allowance;
  /** A plan that need not be valid or complete, for the first slice. */
  from: SearchState | { plan: Plan };
  /** Only this part of the plan is searched, and only it comes back. */
  region?: Region;
  /** The slice ends early after this many steps without a new best plan. */
  patience: number;
}

export interface SliceOutcome {
  state: SearchState;
  /** What the search minimises, for `state.current`. */
  burden: number;
  iterations: number;
  progress: number;
  /** There is no point in going on. */
  settled: boolean;
}

const POST_OPTIMIZATION_FROM = 0.9;
const RESTART_FROM = 0.6;

export function searchSlice(problem: Problem, slice: Slice, control: Control): SliceOutcome {
  const random = new Random(slice.seed, slice.round);
  const pace = new Pace(slice.allowance, control);
  const state = 'plan' in slice.from ? begin(problem, slice.from.plan, random, pace) : slice.from;
  if (state.best.plan.routes.includes(UNTRIED)) return { state, burden: state.best.cost, iterations: 0, progress: 1, settled: true };

  const scope = slice.region && scopeOfRegion(problem, state.current, slice.region);
  const solution = loadPlan(problem, state.current, scope, state.pressure);
  const unrated = { plan: state.current, cost: Infinity, rating: Infinity };
  const best = new BestPlan(solution, scope ? unrated : state.best);
  best.consider();
  const settled = anneal(solution, best, random, pace, state.legPrice, slice.patience);
  const current = planOf(solution);
  const pressure = { ...solution.pricer.pressure };
  const burden = solution.roster.routes.reduce(
    (total, route) => total + (route ? solution.pricer.excessPrice(route) : 0),
    solution.cost,
  );
  if (!solution.isValid) makeStrict(solution, best, random);
  return {
    state: { current, pressure, legPrice: state.legPrice, best: best.best },
    burden,
    iterations: pace.iterations,
    progress: pace.progress,
    settled,
  };
}

function begin(problem: Problem, start: Plan, random: Random, pace: Pace): SearchState {
  const solution = adoptPlan(problem, start);
  const adopted = rate(solution);
  const untried = buildFirstPlan(solution, random, () => pace.isOver());
  const built = rate(loadPlan(problem, planOf(solution)));
  const best = adopted.rating < built.rating ? adopted : built;
  const { firstVisit } = problem.locations;
  for (const location of untried) {
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      if (best.plan.routes[visit] < 0) best.plan.routes[visit] = UNTRIED;
    }
  }
  const legPrice = meanLegPrice(solution);
  // Shedding an excess drops visits for a while, which pins and priorities do not allow.
  const rigid =
    !TUNING.relax ||
    problem.rankCount > 1 ||
    problem.visits.pins.some((pins, visit) => pins & Pin.undroppable && solution.isMovable(visit));
  return {
    current: built.plan,
    pressure: rigid ? STRICT : firstPressure(solution, legPrice),
    legPrice,
    best,
  };
}

/** Returns whether the search has stalled. */
function anneal(
  solution: Solution,
  best: BestPlan,
  random: Random,
  pace: Pace,
  legPrice: number,
  patience: number,
): boolean {
  const { problem } = solution;
  const { steering } = problem;
  const annealer = new Annealer(solution, best, random);
  const pressure = new PressureControl(solution, firstPressure(solution, legPrice));
  let lastBest = 0;
  if (!annealer.hasWork) return true;
  while (pace.proceed()) {
    const { progress } = pace;
    if (progress >= TUNING.strictFrom && solution.pricer.pressure.time < Infinity)
      makeStrict(solution, best, random);
    solution.lateDayPrice = steering.lateDaysIncrement * (1 - progress);
    solution.ledger.cosmetics = !steering.postOptimization || progress < POST_OPTIMIZATION_FROM;
    const restarted = steering.restartOnDrop && solution.incomplete.size > 0 && progress >= RESTART_FROM;
    annealer.revisitsDropped = !restarted;
    annealer.progress = progress;
    annealer.legPrice = legPrice;
    const temperature = temperatureAt(
      problem,
      legPrice,
      restarted ? (1 + (progress - RESTART_FROM) / (1 - RESTART_FROM)) / 2 : progress,
    );
    if (annealer.step(temperature)) lastBest = pace.iterations;
    pressure.observe(progress);
    if (++pace.iterations - lastBest > patience) return true;
  }
  return false;
}

/** Forbids all excess from now on, and moves the visits that no longer fit. */
function makeStrict(solution: Solution, best: BestPlan, random: Random): void {
  const { pressure } = solution.pricer;
  const relaxed = { ...pressure };
  Object.assign(pressure, STRICT);
  for (const route of solution.roster.routes) {
    if (route && route.excessLoad + route.excessS > 0) solution.edit(route.workday.route);
  }
  solution.reprice();
  const inserter = new Inserter(solution, random);
  const rebuilder = new Rebuilder(solution, inserter, random);
  rebuilder.rebuild(Infinity);
  inserter.mood.wide = true;
  rebuilder.rebuild(Infinity);
  if (solution.settle() < Infinity) best.commit();
  else {
    solution.rollBack();
    Object.assign(pressure, relaxed);
  }
}
