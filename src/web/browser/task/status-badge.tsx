import type { StatusBody } from '../api/types.ts';
import { say } from '../common/language.ts';

type Status = StatusBody['status'];

export const isRunning = ({ status }: { status: Status }) => status === 'queued' || status === 'started';

export function StatusBadge({ status }: { status: Status }) {
  return <span class={`badge ${status}`}>{say.task.statuses[status]}</span>;
}
