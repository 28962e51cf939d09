import { constants } from 'node:fs';
import { access, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { languageOf, MESSAGES } from '../messages/index.ts';
import type { Wishes } from '../planning/budget.ts';
import { planTask } from '../planning/plan-task.ts';
import type { Roads } from '../planning/roads.ts';
import { type Crew, withThreads } from '../planning/threads.ts';
import type { Upload } from '../planning/upload.ts';
import { fromJsonBytes, withField } from '../pool/bytes.ts';
import { readSolvingSettings } from '../settings/index.ts';
import { readInput } from './input.ts';
import { OUTPUT_FORMATS, type SolveFlags, tableSettingsOf } from './solve-options.ts';
import { clearProgress, forgiveClosedPipe, showProgress, showSummary, showWarnings } from './terminal.ts';

export async function solveFile(file: string, flags: SolveFlags): Promise<void> {
  const form = { table: tableSettingsOf(flags) };
  await runSolve(flags, async () => ({
    bytes: await readInput(file),
    form,
    language: languageOf(flags.lang),
  }));
}

/** Plans the task that `makeUpload` gives, writes the plan, and returns the task. */
export async function runSolve(
  flags: SolveFlags,
  makeUpload: (crew: Crew, roads: Roads) => Promise<Upload>,
): Promise<Upload> {
  const { roads, solverThreads, threadMemoryMb } = readSolvingSettings(process.env);
  const format = await chooseFormat(flags);
  const language = languageOf(flags.lang);

  const { upload, parts } = await withThreads(Math.max(1, solverThreads), threadMemoryMb, async (crew) => {
    const upload = await makeUpload(crew, roads);
    const options = {
      crew,
      roads,
      overrides: overridesOf(flags),
      stop: stopOnInterrupt(),
      onProgress: showProgress,
    };
    const { result, outline } = await planTask(upload, options).finally(clearProgress);
    // An export has no place for the warnings.
    if (process.stderr.isTTY || format !== 'json') showWarnings(fromJsonBytes(result));
    if (process.stderr.isTTY) showSummary(fromJsonBytes(result));
    if (format === 'json') {
      const status = {
        id: 'local',
        status: 'completed',
        message: MESSAGES[language].tasks.statuses.completed,
      };
      return { upload, parts: [...withField(status, 'result', result), Buffer.from('\n')] };
    }
    const input = { outline, result, format, options: { employeeId: flags.employeeId, language } };
    return { upload, parts: [(await crew.run('exportResult', input)).bytes] };
  });
  await (flags.output
    ? writeFile(flags.output, parts)
    : pipeline(parts, process.stdout).catch(forgiveClosedPipe));
  return upload;
}

/** What would keep the plan from being written is found now, not after the search. */
async function chooseFormat({ format, output, employeeId }: SolveFlags) {
  const extension = extname(output ?? '').toLowerCase();
  const chosen = format ?? OUTPUT_FORMATS.find((each) => `.${each}` === extension) ?? 'json';
  if (chosen === 'json' && employeeId !== undefined)
    throw new Error('--employee-id needs a --format other than json.');
  if (chosen === 'xlsx' && !output && process.stdout.isTTY)
    throw new Error('A workbook needs --output FILE.');
  if (output) await checkWritable(output);
  return chosen;
}

export const checkWritable = (file: string): Promise<void> =>
  access(file, constants.W_OK).catch(() => access(dirname(file), constants.W_OK));

function overridesOf({ timeLimit, iterations, seed, searches }: SolveFlags): Wishes {
  const ending = (timeLimit ?? iterations) ? { timeLimitS: timeLimit, iterations } : {};
  return { ...ending, ...(seed !== undefined && { seed }), ...(searches && { searches }) };
}

/** The first Ctrl-C keeps the best plan so far. A later one ends the process. */
function stopOnInterrupt(): AbortSignal {
  const stop = new AbortController();
  const interrupt = () => stop.abort();
  process.on('SIGINT', interrupt);
  // Under npm one key press arrives twice: from the terminal, and passed on.
  stop.signal.onabort = () => setTimeout(() => process.off('SIGINT', interrupt), 300).unref();
  return stop.signal;
}
