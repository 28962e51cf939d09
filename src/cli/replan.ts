import { writeFile } from 'node:fs/promises';
import { languageOf } from '../messages/index.ts';
import { fromJsonBytes } from '../pool/bytes.ts';
import { readInput } from './input.ts';
import { checkWritable, runSolve } from './solve.ts';
import { type ReplanFlags, tableSettingsOf } from './solve-options.ts';
import { showWarnings } from './terminal.ts';

export async function replanFiles(
  files: [task: string, result: string, replan: string],
  flags: ReplanFlags,
): Promise<void> {
  const { saveRequest } = flags;
  const language = languageOf(flags.lang);
  if (files.filter((file) => file === '-').length > 1)
    throw new Error('Only one file can be standard input.');
  if (saveRequest) await checkWritable(saveRequest);
  const [task, result, body] = await Promise.all(files.map(readInput));
  const upload = { bytes: task, form: { table: tableSettingsOf(flags) }, language };

  const next = await runSolve(flags, async (crew, roads) => {
    const made = await crew.run('replan', {
      upload,
      result,
      replan: { bytes: body, form: {}, language },
      roads,
    });
    showWarnings({ warnings: fromJsonBytes(made.ownWarnings) });
    return made.upload;
  });
  // Only now, so that files which replace the earlier ones stay a pair if the search fails.
  if (saveRequest) await writeFile(saveRequest, next.bytes);
}
