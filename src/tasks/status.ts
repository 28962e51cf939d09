import { type Static, Type } from 'typebox';
import type { Language } from '../messages/language.ts';
import { type Progress, progressSchema } from '../planning/progress.ts';
import { type Failure, isFinished, TASK_STATUSES, type TaskRecord, type TaskStatus } from './record.ts';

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

export const STATUS_MESSAGES: Record<Language, Record<TaskStatus, string>> = {
  en: {
    queued: 'The task is waiting for its turn.',
    started: 'The task is being solved.',
    completed: 'The plan is ready.',
    cancelled: 'The task was cancelled.',
    failed: 'The task failed.',
  },
  ru: {
    queued: 'Задача ждёт своей очереди.',
    started: 'Задача решается.',
    completed: 'План готов.',
    cancelled: 'Задача отменена.',
    failed: 'Задачу не удалось решить.',
  },
};

const CAUSES: Record<Language, Partial<Record<Failure['cause'], string>>> = {
  en: {
    crash:
      'Each of several attempts ended with the death of its thread or process, most likely for lack of memory. ' +
      'Split the task, or give the server more memory.',
    internal: "This is a fault of the server, and is recorded in the server's log.",
  },
  ru: {
    crash:
      'Каждая из нескольких попыток закончилась гибелью потока или процесса, скорее всего из-за нехватки памяти. ' +
      'Разделите задачу или выделите серверу больше памяти.',
    internal: 'Это ошибка сервера, она записана в его журнал.',
  },
};

const JUST_STARTED: Progress = { phase: 'reading', fraction: 0, iterations: 0 };

export function describeStatus(task: TaskRecord, language: Language): StatusBody {
  const { id, status, failure, progress = JUST_STARTED } = task;
  const cause = failure && (failure.detail ?? CAUSES[language][failure.cause]);
  const message = [STATUS_MESSAGES[language][status], cause].filter(Boolean).join(' ');
  if (isFinished(task)) return { id, status, message };

  const searched = progress.phase === 'routing' ? 0 : progress.fraction;
  const soonest = Date.now() + task.plannedS * (1 - searched) * 1000;
  if (status === 'started') return { id, status, message, estimate: Math.ceil(soonest / 1000), progress };
  return { id, status, message, estimate: Math.ceil(Math.max(soonest, task.facts.expectedAt) / 1000) };
}
