#!/usr/bin/env node
import { Command } from 'commander';
import { VERSION } from '../version.ts';
import { describeCheck, describeReplan, describeSolve } from './solve-options.ts';
import { forgiveClosedPipe, reportFailure } from './terminal.ts';

for (const stream of [process.stdout, process.stderr]) stream.on('error', forgiveClosedPipe);

const program = new Command('roundsman').description('Plans recurring field visits.').version(VERSION);

// Each command loads only its own code.
program
  .command('serve')
  .description('Run the server. Its settings are environment variables.')
  .action(async () => (await import('./serve.ts')).serve());

describeSolve(program.command('solve')).action(async (file, options) =>
  (await import('./solve.ts')).solveFile(file, options),
);

describeReplan(program.command('replan')).action(async (task, result, replan, options) =>
  (await import('./replan.ts')).replanFiles([task, result, replan], options),
);

describeCheck(program.command('check')).action(async (file, options) =>
  (await import('./check.ts')).checkFile(file, options),
);

program
  .command('move-tasks')
  .description("Give the tasks of OLD_API_KEY to NEW_API_KEY. It needs the server's settings too.")
  .option('--keyless', 'Move the tasks that were sent with no key, in place of those of OLD_API_KEY.')
  .action(async (options) => (await import('./move-tasks.ts')).moveTasks(options));

await program.parseAsync().catch((error) => {
  reportFailure(error);
  process.exitCode = 1;
});
