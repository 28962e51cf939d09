import { useCallback, useMemo, useRef, useState } from 'preact/hooks';
import { useApi } from '../../api/context.ts';
import type { TableCheck, TableSettings, Validation } from '../../api/types.ts';
import { useLoaded, useSettled } from '../../common/async.ts';
import type { Upload } from '../upload.ts';
import { type Choices, layoutOf, recallChoices, rememberChoices } from './memory.ts';

/** Leaving a field by pressing a button must not move the button before the press ends. */
const SETTLING_MS = 400;

/** The server's check of a file, with the settings that led to it. */
export interface Reading extends Validation {
  settings: TableSettings;
}

export type Reader = ReturnType<typeof useReading>;

/**
 * Keeps a file checked while the planner says how to read it. `forList` holds only for a plain list, as a whole
 * task has its own period and team. Both sets of settings must be memoised.
 */
export function useReading(upload: Upload, forList: TableSettings, forAll?: TableSettings) {
  const api = useApi();
  const [format, setFormat] = useState<TableSettings>({});
  const [choices, setChoices] = useState(recallChoices);
  const glances = useRef(new Map<string, TableCheck | undefined>());

  const read = useCallback(
    async (signal?: AbortSignal): Promise<Reading> => {
      // Which settings apply depends on what the file is, and on its headings.
      const { encoding, sheets } = format;
      const key = JSON.stringify([encoding, sheets]);
      if (upload.kind !== 'json' && !glances.current.has(key))
        glances.current.set(key, (await api.validate(upload.body, { encoding, sheets }, signal)).table);
      const glance = glances.current.get(key);
      const chosen = choices.get(layoutOf(glance));
      const settings = {
        ...((glance?.is_list ?? upload.kind === 'csv') && forList),
        ...forAll,
        ...format,
        columns: chosen && JSON.stringify(chosen),
      };
      return { ...(await api.validate(upload.body, settings, signal)), settings };
    },
    [api, upload, forList, forAll, format, choices],
  );
  const settled = useSettled(
    useMemo(() => ({ read }), [read]),
    SETTLING_MS,
  );
  const { value: reading, error, busy } = useLoaded(settled.read);

  const layout = layoutOf(reading?.table);
  const choose = (chosen?: Choices) => {
    rememberChoices(layout, chosen);
    const others = new Map([...choices].filter(([each]) => each !== layout));
    setChoices(chosen ? others.set(layout, chosen) : others);
  };
  return {
    reading,
    error,
    busy: busy || settled.read !== read,
    /** Checks the file as the form stands now, which `reading` may lag behind. */
    read,
    format,
    changeFormat: (change: TableSettings) => setFormat({ ...format, ...change }),
    chosen: choices.get(layout),
    choose,
  };
}
