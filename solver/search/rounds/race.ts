// An annealing settles early on a shape, such as who works which days, and more steps do not change it.
// So where there is time, the searches stay apart and try many shapes, and only the best are annealed again.
import { isLongPeriod } from '../../model/problem.ts';
import { isReplanning } from '../construction/first-plan.ts';
import { stepsFor } from './budget.ts';
import { Course, type Stretch, type Venue } from './course.ts';
import type { SearchState } from './start.ts';

const HEATS: Stretch = { from: 0, to: 0.5 };
const SEMIFINALS: Stretch = { from: HEATS.to, to: 0.8 };
const FINAL: Stretch = { from: SEMIFINALS.to, to: 1 };
/** The progress that a plan is warmed to: first enough to change some of its shape, and then to keep it. */
const SEMIFINAL_PROGRESS = 0.35;
const FINAL_PROGRESS = 0.6;
const HEATS_A_SEMIFINAL = 4;

/** In locations and visits. The parts of a larger plan are lucky each by itself, so no heat stands out. */
const LARGEST_RACED = 1500;
/** A shorter heat says little of its shape. The first figure is for each location and each visit. */
const HEAT_STEPS_EACH = 90;
const FEWEST_HEAT_STEPS = 18_000;
/** With fewer heats in all, the best of them is no better than one long annealing. */
const FEWEST_ENTRANTS = 3;
/** Of one search. Further time makes them longer. */
const MOST_HEATS = 12;

/** How many plans each search is to make from scratch, or 0 for one annealing by all of them together. */
export async function countHeats(venue: Venue): Promise<number> {
  const { problem, budget, host, ledger } = venue;
  if (host.resume || isReplanning(problem) || isLongPeriod(problem) || affordableHeats(venue, true) === 0)
    return 0;
  const trial = new Course(venue, [budget.seed], HEATS);
  const { state, isSketched } = await trial.preview({ plan: problem.start });
  ledger.report(0, state.best);
  return affordableHeats(venue, isSketched);
}

function affordableHeats({ problem, budget }: Venue, isSketched: boolean): number {
  const size = problem.locationCount + problem.visitCount;
  if (size > LARGEST_RACED) return 0;
  const needed = Math.max(FEWEST_HEAT_STEPS, HEAT_STEPS_EACH * size);
  const heats = Math.floor((HEATS.to * stepsFor(problem, budget, isSketched)) / needed);
  return heats * budget.searches < FEWEST_ENTRANTS ? 0 : Math.min(MOST_HEATS, heats);
}

export class Race {
  private attempts = 0;
  /** The furthest that a search has come. Under a time limit that may be past the end of its course. */
  private fraction = 0;

  constructor(
    private readonly venue: Venue,
    private readonly seeds: number[],
  ) {}

  async run(heats: number): Promise<SearchState> {
    const entrants = await this.runApart(HEATS, heats, (course) => course.run());
    if (this.isOver) return entrants[0];
    const betterHalf = entrants.slice(0, Math.ceil(entrants.length / 2));
    const turns = Math.max(1, Math.round(heats / HEATS_A_SEMIFINAL));
    const [winner] = await this.runApart(SEMIFINALS, turns, (course, rank) =>
      course.reheat(betterHalf[rank % betterHalf.length], SEMIFINAL_PROGRESS),
    );
    if (this.isOver) return winner;
    return new Course(this.venue, this.seeds, FINAL, this.attempts + 1).reheat(winner, FINAL_PROGRESS);
  }

  private get isOver(): boolean {
    return this.fraction >= 1 || this.venue.host.stopped();
  }

  /** Each search runs `turns` courses by itself, one after another. Returns where they ended, the best first. */
  private async runApart(
    { from, to }: Stretch,
    turns: number,
    run: (course: Course, rank: number) => Promise<SearchState>,
  ): Promise<SearchState[]> {
    const { venue, seeds } = this;
    const firstAttempt = this.attempts + 1;
    this.attempts += turns;
    const startOf = (turn: number) => from + ((to - from) * turn) / turns;
    const lanes = seeds.map(async (seed, lane) => {
      const ends: SearchState[] = [];
      for (let turn = 0, reached = from; turn < turns; turn++) {
        // A search that had to wait for a thread leaves out the turns whose time has passed.
        if (turn > 0 && (reached >= startOf(turn + 1) || venue.host.stopped())) continue;
        const course = new Course(
          venue,
          [seed],
          { from: startOf(turn), to: startOf(turn + 1) },
          firstAttempt + turn,
        );
        ends.push(await run(course, turn * seeds.length + lane));
        reached = course.fraction;
        this.fraction = Math.max(this.fraction, reached);
      }
      return ends;
    });
    return (await Promise.all(lanes)).flat().sort((a, b) => a.best.rating - b.best.rating);
  }
}
