import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { writeTable } from '../table.ts';
import { comforts } from './comforts.ts';
import { curve, sizes, threads } from './field.ts';
import { moves } from './moves.ts';
import { nights } from './nights.ts';
import { oneDay, periodic } from './public.ts';
import { oneFewer, realTasks } from './real.ts';
import { absence } from './replan.ts';
import type { Rig } from './rig.ts';
import { rules } from './rules.ts';
import { searches, spread } from './seeds.ts';
import { steps } from './steps.ts';
import { trades } from './trades.ts';
import { weekly } from './weekly.ts';
import { year } from './year.ts';

const PARTS = {
  pvrp: { title: 'Periodic VRP, 30 s on 2 threads', measure: periodic },
  vrplib: { title: 'One-day VRP, gap to best known, 20 s on 1 thread', measure: oneDay },
  real: {
    title: 'Nine trades, a real round and an overloaded team, through HTTP on 2 threads',
    measure: realTasks,
  },
  fewer: { title: 'Each trade with one employee fewer, 30 s on 2 threads', measure: oneFewer },
  absence: { title: '1,000 shops, replanned for a week away, through HTTP on 2 threads', measure: absence },
  moves: { title: 'A visit moved by hand, through HTTP on 2 threads', measure: moves },
  steps: { title: '300 shops, 5 s on 1 thread, with each rule', measure: steps },
  sizes: { title: 'Four-week tasks on 2 threads', measure: sizes },
  spread: { title: 'Several seeds, 30 s on 2 threads', measure: spread },
  searches: { title: '300 shops, by the number of searches', measure: searches },
  weekly: { title: '2,000 shops weekly for a year, 5 minutes on 2 threads', measure: weekly },
  threads: { title: '1,000 shops, 20 s', measure: threads },
  curve: { title: '1,000 shops on 2 threads, by time limit', measure: curve },
  rules: { title: '200 shops, 6 s on 2 threads, priced with each rule', measure: rules },
  trades: {
    title: '300 shops, 7 s on 1 thread, each rule for a trade against its imitations',
    measure: trades,
  },
  nights: { title: 'Nights away against their imitations, by iterations on 1 thread', measure: nights },
  comforts: { title: '1,000 shops, 30 s on 2 threads, with each extension', measure: comforts },
  year: {
    title: '300 shops, 13 periods of 2,000 steps, one visit in 20 missed, through HTTP',
    measure: year,
  },
};
type Part = keyof typeof PARTS;

const command = new Command('bench')
  .description('Measures the built solver and prints Markdown tables.')
  .argument('<data>', 'the folder of data that docs/benchmarks.md describes')
  .addOption(new Option('--only <parts...>', 'run only these').choices(Object.keys(PARTS)))
  .option('--pyvrp <command>', "PyVRP's own command, to run beside the one-day instances")
  .option('--ails <command>', "AILS-II's own command, to run on the CVRP instances")
  .option(
    '--referee <command>',
    'fails for a task and a result that is wrong (default: <data>/../referee/referee)',
  )
  .option('--seed <number>', 'the first seed', Number, 1)
  .option('--scale <factor>', 'multiplies every time limit', Number, 1)
  .option('--plot <file>', 'writes cost against time as SVG')
  .parse();

const [data] = command.args;
const beside = (path: string) =>
  existsSync(resolve(data, path)) ? JSON.stringify(resolve(data, path)) : undefined;
const flags = command.opts<Omit<Rig, 'data'> & { only?: Part[] }>();
const rig = { data, referee: beside('../referee/referee'), ...flags };

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}.`);
console.log(
  rig.referee ? 'The referee checks each plan.' : 'No referee was given: the plans are not checked.',
);
for (const part of flags.only ?? (Object.keys(PARTS) as Part[])) {
  console.log(`\n${PARTS[part].title}:\n\n${writeTable(await PARTS[part].measure(rig))}`);
}
