import type { StatusBody } from '../api/types.ts';

type Status = StatusBody['status'];

const LABELS: Record<Status, string> = {
  queued: 'Waiting',
  started: 'Planning',
  completed: 'Planned',
  cancelled: 'Cancelled',
  failed: 'Failed',
};

export const isRunning = ({ status }: { status: Status }) => status === 'queued' || status === 'started';

export function StatusBadge({ status }: { status: Status }) {
  return <span class={`badge ${status}`}>{LABELS[status]}</span>;
}
