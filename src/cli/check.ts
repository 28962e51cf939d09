import { type Language, languageOf, MESSAGES } from '../messages/index.ts';
import { settleAddresses } from '../planning/jobs/addresses.ts';
import { readSolvingSettings } from '../settings/index.ts';
import { readUpload } from '../sheets/index.ts';
import type { TableCheck } from '../sheets/lists/check.ts';
import { readInput } from './input.ts';
import { type SolveFlags, tableSettingsOf } from './solve-options.ts';
import { printable } from './terminal.ts';

const WIDEST_COLUMN = 36;

const print = (line: string) => process.stdout.write(`${printable(line).trimEnd()}\n`);

/** A task with faults ends as it would in `solve`, once its columns are shown. */
export async function checkFile(file: string, flags: SolveFlags): Promise<void> {
  const language = languageOf(flags.lang);
  const onTable = (table: TableCheck) => showTable(table, language);
  const options = { table: tableSettingsOf(flags), language, onTable };
  const { geocoder } = readSolvingSettings(process.env).roads;
  const { accepted } = settleAddresses(await readUpload(await readInput(file), options), geocoder, language);
  for (const { path, message } of accepted.warnings) if (path !== 'columns') print(`warning: ${message}`);
}

function showTable({ columns, locations, skipped_rows, team }: TableCheck, language: Language): void {
  const rows = columns.map(({ letter, key, meaning, sample = '', read_as = sample, question }) => {
    const outcome = question ? '?' : read_as;
    const texts = [letter, key, meaning, sample, outcome === sample ? '' : `→ ${outcome}`];
    return texts.map((text) => (text.length > WIDEST_COLUMN ? `${text.slice(0, WIDEST_COLUMN - 1)}…` : text));
  });
  const widths = rows[0]?.map((_, index) => rows.reduce((most, row) => Math.max(most, row[index].length), 0));
  for (const row of rows) print(row.map((text, index) => text.padEnd(widths[index])).join('  '));
  print(MESSAGES[language].lists.counts(locations.length, skipped_rows.length, team.length));
}
