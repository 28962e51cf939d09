import { parseJson } from '../request/decode/json.ts';
import { type AcceptedTask, decodeText, type ReadOptions, readTask } from '../request/index.ts';
import { accept } from './accept.ts';
import { addRules, isObject } from './assemble/rules.ts';
import type { TableSettings } from './settings.ts';

/** A JSON task, with the rules of the settings laid over its own. */
export async function readTaskWithRules(
  bytes: Uint8Array,
  settings: TableSettings,
  options: ReadOptions,
): Promise<AcceptedTask> {
  const { text, warnings } = decodeText(bytes, options);
  const value = parseJson(text, options.language);
  if (!isObject(value)) return readTask(bytes, options);
  const accepted = await accept(settings, options.language, async (draft) => {
    Object.assign(draft, { request: value });
    addRules(settings, draft);
  });
  return { ...accepted, warnings: [...warnings, ...accepted.warnings] };
}
