// What the command tells a person. All of it goes to standard error: standard output is for the result.
import type { Progress } from '../planning/progress.ts';
import type { PlanningResult } from '../planning/result.ts';
import { InputError, type Warning } from '../request/input-error.ts';

const BAR_CELLS = 24;
const SHOWN_WARNINGS = 20;
const CLEAR_LINE = '\r\x1b[K';

const whole = (value: number) => Math.round(value).toLocaleString('en-US');

/** A task's own text must not steer the terminal. */
export const printable = (line: string) => line.replace(/\p{Cc}/gu, ' ');

const say = (line: string) => process.stderr.write(`${printable(line)}\n`);

const describe = ({ path, message }: Warning) => (path ? `${path}: ${message}` : message);

export function showProgress({ phase, fraction, cost, dropped }: Progress): void {
  if (!process.stderr.isTTY) return;
  const bar = '█'.repeat(Math.round(fraction * BAR_CELLS)).padEnd(BAR_CELLS, '░');
  const best = cost === undefined ? '' : `  cost ${whole(cost)}  dropped ${dropped}`;
  const line = `${phase} ${bar} ${Math.round(fraction * 100)}%${best}`;
  process.stderr.write(`${CLEAR_LINE}${line.slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

export function showWarnings({ warnings }: Pick<PlanningResult, 'warnings'>): void {
  for (const warning of warnings.slice(0, SHOWN_WARNINGS)) say(`warning: ${describe(warning)}`);
  if (warnings.length > SHOWN_WARNINGS) say(`and ${warnings.length - SHOWN_WARNINGS} more warnings`);
}

export function showSummary({
  solver_status,
  routes,
  dropped_locations,
  metrics,
  search,
  changes,
}: PlanningResult): void {
  const nodes = routes.flatMap(({ route }) => route.map(({ node }) => node));
  const visits = nodes.filter((node) => node.type === 'location' && node.value.type !== 'base').length;
  const employees = new Set(routes.map((route) => route.employee_id)).size;
  say(
    `${solver_status} in ${search.elapsed_s.toFixed(1)} s, at a cost of ${whole(metrics.total_cost_with_penalty)}`,
  );
  say(
    `visits: ${visits}, dropped: ${dropped_locations.length}, routes: ${routes.length}, employees: ${employees}`,
  );
  if (changes) say(`changes: ${changes.length}`);
}

/** A reader such as `head` may leave early. */
export function forgiveClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

export function reportFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  for (const line of message.split('\n')) say(`roundsman: ${line}`);
  if (error instanceof InputError) for (const fault of error.details) say(`  ${describe(fault)}`);
}
