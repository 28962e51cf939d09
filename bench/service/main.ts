import { availableParallelism, cpus } from 'node:os';
import { Command } from 'commander';
import { startPostgres } from '../../test/system/cluster/support/postgres.ts';
import { writeTable } from '../table.ts';
import { exporting } from './exports.ts';
import { memory } from './memory.ts';
import { polls } from './polls.ts';
import { queue } from './queue.ts';
import { scaling } from './scaling.ts';
import { uploads } from './uploads.ts';

const PARTS = Object.entries({ scaling, polls, memory, queue, uploads, exports: exporting });
const DEADLINE_MINUTES = 30;

const command = new Command('bench:service').description(
  'Measures the built service. With no flag, runs every part.',
);
for (const [name, { title }] of PARTS) command.option(`--${name}`, title);
const flags = command.parse().opts();
const chosen = PARTS.filter(([name]) => flags[name] || Object.keys(flags).length === 0);

// Exiting ends the servers that were started.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
setTimeout(
  () => command.error(`Gave up after ${DEADLINE_MINUTES} minutes.`),
  DEADLINE_MINUTES * 60_000,
).unref();

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}.`);
const postgres = await startPostgres();
try {
  for (const [, { title, measure }] of chosen)
    console.log(`\n${title}:\n\n${writeTable(await measure(postgres))}`);
} finally {
  await postgres.close();
}
