import { acceptRequest } from '../../request/index.ts';

const SMALLEST_TASK = {
  options: { date: '2027-03-01', planning_days: 1, time_zone: 0 },
  locations: [{ id: 1, point: { lat: 50, lon: 10 } }],
};

/** Does the work that a thread's first task would otherwise wait for, such as building the validator. */
export function warmUp(_nothing: undefined): void {
  acceptRequest(SMALLEST_TASK, 'en');
}
