// The public benchmarks, against their best known costs.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import pMap from 'p-map';
import { figure, mean, percent, type Row } from '../table.ts';
import { readPeriodic, readVrplib } from './instances.ts';
import { type Rig, run, runPeer } from './rig.ts';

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
  for (const { name, text, bestKnown } of instancesIn(rig, 'pvrp')) {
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

/** The peer runs at the same moment as we do, each on one core, so that both meet the same noise. */
export async function oneDay(rig: Rig): Promise<Row[]> {
  const seconds = 20;
  const results = await pMap(
    instancesIn(rig, 'vrplib'),
    async ({ name, file, text, bestKnown }) => {
      const { family, task } = readVrplib(text);
      const [ours, peer] = await Promise.all([
        run(rig, task, { seconds, threads: 1 }),
        rig.pyvrp ? runPeer(rig, rig.pyvrp, file, family, seconds) : Number.NaN,
      ]);
      return { name, family, gap: gapOf(ours.cost, bestKnown), peerGap: gapOf(peer, bestKnown) };
    },
    { concurrency: 1 },
  );
  const row = (instance: string, gap: number, peerGap: number): Row => ({
    instance,
    Roundsman: percent(gap),
    ...(rig.pyvrp && { PyVRP: percent(peerGap) }),
  });
  return [...new Set(results.map(({ family }) => family))].flatMap((family) => {
    const members = results.filter((result) => result.family === family);
    return [
      ...members.map(({ name, gap, peerGap }) => row(name, gap, peerGap)),
      row(
        `**${family}, mean**`,
        mean(members.map(({ gap }) => gap)),
        mean(members.map(({ peerGap }) => peerGap)),
      ),
    ];
  });
}
