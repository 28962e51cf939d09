// Where a replan stands in its plan's chain of tasks.
import type { Gist } from '../replan/schema.ts';
import { planIdOf, type TaskRecord } from './record.ts';

/** How long after it has finished a draft that nobody kept is erased. */
export const DRAFT_LIFE_MS = 86_400_000;

export interface Origin {
  parent: TaskRecord;
  gist: Gist;
  isDraft: boolean;
}

const COUNTS = ['missed', 'absences', 'added', 'removed', 'moves'] as const;

/** Drafts that lead to a task that is kept become one step of the history. */
export function descend({ parent, gist, isDraft }: Origin) {
  const step = parent.isDraft ? parent.facts.step : undefined;
  const said = { period: gist.period ?? step?.gist.period, now: gist.now ?? step?.gist.now };
  const counts = COUNTS.map((key) => [key, (gist[key] ?? 0) + (step?.gist[key] ?? 0) || undefined]);
  return {
    fields: { planId: planIdOf(parent), name: parent.name, isDraft },
    facts: {
      parentId: parent.id,
      step: { fromId: step?.fromId ?? parent.id, gist: { ...said, ...Object.fromEntries(counts) } },
    },
  };
}
