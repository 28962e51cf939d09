// Runs other open solvers by their own commands, and reads the cost that they print.
import { FAMILIES, type Family } from './instances.ts';
import { type Rig, shell } from './rig.ts';

const PEER_OVERRUN_S = 60;

/** Infinity if it found no feasible plan. */
export async function runPyvrp(
  rig: Rig,
  command: string,
  file: string,
  family: Family,
  seconds: number,
): Promise<number> {
  const { peerRounding, peerScale } = FAMILIES[family];
  const limitS = seconds * rig.scale;
  const flags = ['--seed', rig.seed, '--max_runtime', limitS, '--round_func', peerRounding];
  const output = await shell(command, [file, ...flags], limitS + PEER_OVERRUN_S);
  const row = /^\s*\S+\s+([YN])\s+(\S+)/m.exec(output);
  if (!row) throw new Error(`PyVRP printed no result for ${file}:\n${output}`);
  return row[1] === 'Y' ? Number(row[2]) / peerScale : Infinity;
}

/** AILS-II solves only CVRP, and takes no seed. */
export async function runAils(rig: Rig, command: string, file: string, seconds: number): Promise<number> {
  const limitS = seconds * rig.scale;
  const flags = ['-file', file, '-rounded', 'true', '-limit', limitS, '-stoppingCriterion', 'Time'];
  const output = await shell(command, flags, limitS + PEER_OVERRUN_S);
  const last = [...output.matchAll(/solution quality: (\S+)/g)].at(-1);
  if (!last) throw new Error(`AILS-II printed no result for ${file}:\n${output}`);
  return Number(last[1]);
}
