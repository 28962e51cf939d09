// The public benchmarks, against their best known costs.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import pMap from 'p-map';
import { figure, mean, percent, type Row } from '../table.ts';
import { readPeriodic, readVrplib } from './instances.ts';
import { runAils, runPyvrp } from './peers.ts';
import { type Rig, run } from './rig.ts';

interface Instance {
  name: string;
  file: string;
  text: string;
  bestKnown: number;
}

function instancesIn({ data }: Rig, folder: string): Instance[] {
  const lines = readFileSync(join(data, 'best-known.csv'), 'utf8').trim().split('\n');
  const costs = new Map(lines.map((line) => line.split(',') as [string, string]));
  return readdirSync(join(data, folder)).map((name) => {
    const file = join(data, folder, name);
    const bestKnown = Number(costs.get(`${folder}/${name}`));
    if (Number.isNaN(bestKnown)) throw new Error(`best-known.csv has no cost for ${folder}/${name}.`);
    return { name: parse(name).name, file, text: readFileSync(file, 'utf8'), bestKnown };
  });
}

/** A cost below the best known counts as 0. */
const gapOf = (cost: number, bestKnown: number): number => Math.max(0, cost / bestKnown - 1);

export async function periodic(rig: Rig): Promise<Row[]> {
  const rows: Row[] = [];
  const gaps: number[] = [];
  const multiDepot = instancesIn(rig, 'mdpvrp').map((each) => ({
    ...each,
    name: `multi-depot ${each.name}`,
  }));
  for (const { name, text, bestKnown } of [...instancesIn(rig, 'pvrp'), ...multiDepot]) {
    const { cost } = await run(rig, readPeriodic(text), { seconds: 30, threads: 2 });
    gaps.push(gapOf(cost, bestKnown));
    rows.push({
      instance: name,
      'best known': figure(bestKnown, 2),
      cost: figure(cost, 2),
      gap: percent(gapOf(cost, bestKnown)),
    });
  }
  return [...rows, { instance: '**mean**', gap: `**${percent(mean(gaps))}**` }];
}

/** PyVRP runs at the same moment as we do, each on one core, so that both meet the same noise. AILS-II runs after them, as Java takes the other core too. */
export async function oneDay(rig: Rig): Promise<Row[]> {
  const seconds = 20;
  const results = await pMap(
    instancesIn(rig, 'vrplib'),
    async ({ name, file, text, bestKnown }) => {
      const { family, task } = readVrplib(text);
      const [ours, pyvrp] = await Promise.all([
        run(rig, task, { seconds, threads: 1 }),
        rig.pyvrp ? runPyvrp(rig, rig.pyvrp, file, family, seconds) : Number.NaN,
      ]);
      const ails = rig.ails && family === 'CVRP' ? await runAils(rig, rig.ails, file, seconds) : Number.NaN;
      return { name, family, gaps: [ours.cost, pyvrp, ails].map((cost) => gapOf(cost, bestKnown)) };
    },
    { concurrency: 1 },
  );
  const row = (instance: string, [ours, pyvrp, ails]: number[]): Row => ({
    instance,
    Roundsman: percent(ours),
    ...(rig.pyvrp && { PyVRP: percent(pyvrp) }),
    ...(rig.ails && { 'AILS-II': Number.isNaN(ails) ? '' : percent(ails) }),
  });
  return [...new Set(results.map(({ family }) => family))].flatMap((family) => {
    const members = results.filter((result) => result.family === family);
    const means = members[0].gaps.map((_, solver) => mean(members.map(({ gaps }) => gaps[solver])));
    return [...members.map(({ name, gaps }) => row(name, gaps)), row(`**${family}, mean**`, means)];
  });
}
