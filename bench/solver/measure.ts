// Solves the task in one file with the built library, and prints what was measured. It is a process of its own
// so that its peak memory and processor time belong to that one solve.
import { readFileSync, writeFileSync } from 'node:fs';
import type * as Library from '../../src/index.ts';

export interface Measurement {
  cost: number;
  dropped: number;
  /** Of all searches together. */
  iterations: number;
  elapsedS: number;
  /** From the call, so with reading the task. */
  firstPlanS: number;
  peakMb: number;
}

const [library, taskFile, resultFile, threads] = process.argv.slice(2);
const { solve }: typeof Library = await import(library);

const startedAt = performance.now();
let firstPlanS = Infinity;
const result = await solve(JSON.parse(readFileSync(taskFile, 'utf8')), {
  threads: Number(threads),
  onProgress({ dropped }) {
    if (dropped === 0) firstPlanS = Math.min(firstPlanS, (performance.now() - startedAt) / 1000);
  },
});
writeFileSync(resultFile, JSON.stringify(result));

const measurement: Measurement = {
  cost: result.metrics.total_cost_with_penalty,
  dropped: result.dropped_locations.length,
  iterations: result.search.searches.reduce((total, search) => total + search.iterations, 0),
  elapsedS: result.search.elapsed_s,
  firstPlanS,
  peakMb: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(measurement));
