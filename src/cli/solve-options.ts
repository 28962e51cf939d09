import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS } from '../exports/index.ts';
import { extensionsSchema } from '../request/schema/extensions.ts';
import { type TableSettings, tableSettingsSchema } from '../sheets/settings.ts';

export const OUTPUT_FORMATS = ['json', ...EXPORT_FORMATS] as const;

const FILE = 'A task as JSON, a workbook or a CSV file of locations; - for standard input.';

export interface SolveFlags {
  timeLimit?: number;
  iterations?: number;
  seed?: number;
  searches?: number;
  output?: string;
  format?: (typeof OUTPUT_FORMATS)[number];
  employeeId?: string;
  lang?: string;
}

export interface ReplanFlags extends SolveFlags {
  saveRequest?: string;
}

// The search has its own flag for the time limit.
const { time_limit: _, ...flagSettings } = tableSettingsSchema.properties;

const tableOptions = Object.entries(flagSettings).map(([name, schema]) => {
  const { description } = schema as { description?: string };
  return { name, option: new Option(`--${name.replaceAll('_', '-')} <value>`, description) };
});

/** Holds a flag to the bounds of the request's key that it stands for. */
function numberFor(key: 'time_limit_s' | 'iterations' | 'seed' | 'searches') {
  const {
    type,
    minimum = Number.MIN_VALUE,
    maximum = Infinity,
  } = extensionsSchema.properties[key] as {
    type: string;
    minimum?: number;
    maximum?: number;
  };
  const expected = type === 'integer' ? `a whole number from ${minimum} to` : 'a number above 0, up to';
  return (text: string): number => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (value >= minimum && value <= maximum && (type !== 'integer' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Expected ${expected} ${maximum}.`);
  };
}

export function describeSolve(command: Command): Command {
  return addSolveFlags(command).description('Plan one task, and print its result.').argument('<file>', FILE);
}

export function describeReplan(command: Command): Command {
  return addSolveFlags(command)
    .description('Plan a task again after what has changed, or for the next period, and print the result.')
    .argument('<task>', 'The task as it was solved, or the request that an earlier replan saved.')
    .argument('<result>', 'Its result, as JSON.')
    .argument('<replan>', 'What has changed, as JSON; - for standard input.')
    .option('--save-request <file>', 'Write the new request there: the next replan needs it.');
}

function addSolveFlags(command: Command): Command {
  command
    .option('--time-limit <seconds>', 'Search for this long.', numberFor('time_limit_s'))
    .addOption(
      new Option('--iterations <count>', 'Stop each search by count, for a repeatable plan.')
        .argParser(numberFor('iterations'))
        .conflicts('timeLimit'),
    )
    .option('--seed <number>', 'The seed of the first search.', numberFor('seed'))
    .option('--searches <count>', 'How many independent searches to run.', numberFor('searches'))
    .option('-o, --output <file>', 'Write to this file, in the format that its name ends with.')
    .addOption(new Option('--format <format>', 'What to write; by default json.').choices(OUTPUT_FORMATS))
    .option('--employee-id <id>', 'Narrow an export to one person.');
  return withReadingOptions(command);
}

export function describeCheck(command: Command): Command {
  command
    .description('Say how a task is read, and what is wrong with it, without planning it.')
    .argument('<file>', FILE);
  return withReadingOptions(command);
}

function withReadingOptions(command: Command): Command {
  command.option('--lang <locale>', 'The language of warnings and reasons: en or ru.');
  for (const { option } of tableOptions) command.addOption(option);
  return command;
}

export function tableSettingsOf(flags: SolveFlags): TableSettings {
  const given = new Map(Object.entries(flags));
  const entries = tableOptions.map(({ name, option }) => [name, given.get(option.attributeName())]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
