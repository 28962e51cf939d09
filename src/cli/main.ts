#!/usr/bin/env node
import { Command } from 'commander';
import { VERSION } from '../version.ts';
import { describeSolve } from './solve-options.ts';
import { reportFailure } from './terminal.ts';

const program = new Command('roundsman').description('Plans recurring field visits.').version(VERSION);

// Each command loads only its own code.
program
  .command('serve')
  .description('Run the server. Its settings are environment variables.')
  .action(async () => (await import('./serve.ts')).serve());

describeSolve(program.command('solve')).action(async (file, options) =>
  (await import('./solve.ts')).solveFile(file, options),
);

await program.parseAsync().catch((error) => {
  reportFailure(error);
  process.exitCode = 1;
});
