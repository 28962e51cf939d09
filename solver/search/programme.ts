// What the searches do in each round: sketches first where they pay, then one long annealing.
import type { Problem } from '../model/problem.ts';
import { allowanceFor, type Budget, type Standing } from './budget.ts';
import { steadyUntil } from './cooling.ts';
import { type Allowance, type Course, shareOfSlice, WHOLE_COURSE } from './pace.ts';
import { tiesEmployees } from './regions.ts';
import type { SliceOutcome } from './slice.ts';

const T: any = ((globalThis as any).T ??= {});
/** For each region of the long annealing. */
const REGION_EMPLOYEES = 6;
const REGION_VISITS = 400;

/** For each district that is sketched. */
const DISTRICT_EMPLOYEES = 3;
const DISTRICT_VISITS = 700;
const FEWEST_SKETCHED_VISITS = 50;
/** What a sketch gets for each of its visits. The time is what those steps take where no rule slows them. */
const SKETCH_STEPS = 5;
const SKETCH_MS = 0.5;
/** The share of the search that goes to sketches, provided that it covers every district this many times. */
const SKETCH_SHARE = 0.3;
const DRAFT_SHARE = 0.08;
const FEWEST_PASSES = 4;
/** Where steps are so slow that a sketch gets fewer for each visit, it is no better than a first plan. */
const FEWEST_SKETCH_STEPS = 1;
/** Hot enough to move borders, but not to undo what the sketches found. */
const STAGE_AFTER_SKETCHES = 0.12;

export interface Round {
  allowance: Allowance;
  course: Course | 'sketch';
  /** An annealing starts here, from the best plan so far. */
  opens: boolean;
  /** Search `i` takes region `i % regionCount`. */
  regionCount: number;
}

export class Programme {
  private readonly regionCount: number;
  private readonly districtCount: number;
  /** The spans of progress before, during and after the sketches. The first two may be empty. */
  private readonly sketchesFrom: number = 0;
  private sketchesUntil = 0;
  private course: Course | 'sketch' | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
    private readonly standing: Omit<Standing, 'fraction'>,
  ) {
    const { employeeCount, visitCount } = problem;
    const divisible = !tiesEmployees(problem);
    const parts = (...most: number[]) => (divisible ? Math.max(1, Math.floor(Math.min(...most))) : 1);
    this.regionCount = parts(budget.searches, employeeCount / REGION_EMPLOYEES, visitCount / REGION_VISITS);
    this.districtCount = parts(employeeCount / (T.de??DISTRICT_EMPLOYEES), visitCount / (T.dv??DISTRICT_VISITS));
    if (!this.sketchesPay()) return;
    this.sketchesFrom = this.districtCount > 1 ? T.draft??DRAFT_SHARE : 0;
    this.sketchesUntil = this.sketchesFrom + (T.share??SKETCH_SHARE);
  }

  /** An annealing's first and last round are over the whole task. */
  next(fraction: number): Round {
    const allowance = allowanceFor(this.problem, this.budget, { ...this.standing, fraction });
    const former = this.course;
    const course = this.courseAt(fraction);
    this.course = course;
    if (course === 'sketch')
      return { allowance: this.forSketch(allowance), course, opens: false, regionCount: former ? this.districtCount : 1 };
    const opens = former === undefined || former === 'sketch' || former.from !== course.from;
    const split = !opens && fraction + 1.5 * shareOfSlice(allowance) < course.to;
    return { allowance, course, opens, regionCount: split ? this.regionCount : 1 };
  }

  /** The first rounds tell nothing of the speed, as the code is not yet compiled. */
  review(round: number, fraction: number, outcomes: SliceOutcome[]): void {
    const enough = (FEWEST_SKETCH_STEPS * this.problem.visitCount) / this.districtCount;
    if (this.course === 'sketch' && round >= 5 && outcomes.every(({ iterations }) => iterations < enough))
      this.sketchesUntil = fraction;
  }

  private courseAt(fraction: number): Course | 'sketch' {
    if (fraction < this.sketchesFrom) return { ...WHOLE_COURSE, to: this.sketchesFrom };
    if (fraction < this.sketchesUntil) return 'sketch';
    return { from: this.sketchesUntil, to: 1, firstStage: this.sketchesUntil > 0 ? T.stage??STAGE_AFTER_SKETCHES : 0 };
  }

  private sketchesPay(): boolean {
    const { problem, budget, districtCount } = this;
    const visits = problem.visitCount / districtCount;
    if (steadyUntil(problem) === 0 || visits < FEWEST_SKETCHED_VISITS || visits > 2 * DISTRICT_VISITS || T.share===0) return false;
    const allowance = this.forSketch(allowanceFor(problem, budget, { ...this.standing, fraction: 0 }));
    return (budget.searches * SKETCH_SHARE) / shareOfSlice(allowance) >= FEWEST_PASSES * districtCount;
  }

  private forSketch(allowance: Allowance): Allowance {
    const visits = (T.len??1) * this.problem.visitCount / this.districtCount;
    return allowance.by === 'iterations'
      ? { ...allowance, slice: Math.min(Math.ceil(SKETCH_STEPS * visits), allowance.total - allowance.done) }
      : { ...allowance, sliceMs: SKETCH_MS * visits };
  }
}
