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
  parent_id: Type.Optional(Type.String({ description: 'For a replan: the task that it was made from.' })),
  plan_id: Type.Optional(Type.String({ description: "For a replan: the id of its chain's first task." })),
  name: Type.Optional(Type.String({ description: 'The name of the plan, if it was given one.' })),
  draft: Type.Optional(Type.Boolean({ description: 'True for a replan that is not yet kept.' })),
});

export type StatusBody = Static<typeof statusSchema>;

const JUST_STARTED: Progress = { phase: 'reading', fraction: 0, iterations: 0 };

const describePlan = ({ facts, planId, name, isDraft }: TaskRecord) => ({
  parent_id: isDraft ? facts.parentId : facts.step?.fromId,
  plan_id: planId,
  name,
  draft: isDraft || undefined,
});

export function describeStatus(task: TaskRecord, language: Language): StatusBody {
  const { id, status, failure, progress = JUST_STARTED } = task;
  const say = MESSAGES[language].tasks;
  const causes: Partial<Record<Failure['cause'], string>> = say.causes;
  const cause = failure && (failure.detail ?? causes[failure.cause]);
  const message = [say.statuses[status], cause].filter(Boolean).join(' ');
  const body = { id, status, message, ...describePlan(task) };
  if (isFinished(task)) return body;

  const soonest = Date.now() + secondsLeft(task, progress) * 1000;
  if (status === 'started') return { ...body, estimate: Math.ceil(soonest / 1000), progress };
  return { ...body, estimate: Math.ceil(Math.max(soonest, task.facts.expectedAt) / 1000) };
}

function secondsLeft(
  { plannedS, facts: { lookupS = 0 } }: TaskRecord,
  { phase, fraction }: Progress,
): number {
  if (phase === 'reading' || phase === 'geocoding') return plannedS - lookupS * fraction;
  return (plannedS - lookupS) * (phase === 'routing' ? 1 : 1 - fraction);
}
