import { type Static, Type } from 'typebox';
import { type Language, MESSAGES } from '../messages/index.ts';
import { type Progress, progressSchema } from '../planning/progress.ts';
import { type Failure, isFinished, TASK_STATUSES, type TaskRecord } from './record.ts';

export const statusSchema = Type.Object({
  id: Type.String(),
  status: Type.Enum(TASK_STATUSES),
  message: Type.String({ description: 'The status in words; for a failed task, the cause.' }),
  estimate: Type.Optional(
    Type.Integer({
      description: 'When an unfinished task is expected to finish, as a UNIX time in seconds.',
    }),
  ),
  progress: Type.Optional(progressSchema),
});

export type StatusBody = Static<typeof statusSchema>;

const JUST_STARTED: Progress = { phase: 'reading', fraction: 0, iterations: 0 };

export function describeStatus(task: TaskRecord, language: Language): StatusBody {
  const { id, status, failure, progress = JUST_STARTED } = task;
  const say = MESSAGES[language].tasks;
  const causes: Partial<Record<Failure['cause'], string>> = say.causes;
  const cause = failure && (failure.detail ?? causes[failure.cause]);
  const message = [say.statuses[status], cause].filter(Boolean).join(' ');
  if (isFinished(task)) return { id, status, message };

  const searched = progress.phase === 'routing' ? 0 : progress.fraction;
  const soonest = Date.now() + task.plannedS * (1 - searched) * 1000;
  if (status === 'started') return { id, status, message, estimate: Math.ceil(soonest / 1000), progress };
  return { id, status, message, estimate: Math.ceil(Math.max(soonest, task.facts.expectedAt) / 1000) };
}
