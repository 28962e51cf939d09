import { expect, test } from 'vitest';
import { acceptRequest } from '../../src/request/index.ts';
import { taskAt } from './stand-in.ts';

const POINT = { lat: 52.52, lon: 13.4 };
const geocoded = [
  { address: 'here', exactness: 'building', point: POINT },
  { address: 'lost', exactness: 'none' },
];

test("a location's own point beats the one that was looked up", () => {
  const task = taskAt(['here', 'here'], { extensions: { geocoded } });
  task.locations[1].point = { lat: 52.6, lon: 13.5 };
  const { scenario } = acceptRequest(task, 'en');
  expect(scenario.locations.map(({ point }) => point)).toEqual([POINT, task.locations[1].point]);
});

test('nothing is asked of a lost location, whatever its rules and the earlier plan say', () => {
  const route = ['shop-0', 'shop-1'].map((id) => ({ node: { type: 'location', value: { id } } }));
  const task = taskAt(['here', 'lost'], {
    initial_routes: [{ day: 0, employee_id: 'rep', route }],
    extensions: { geocoded },
  });
  Object.assign(task.locations[1], { mandatory_days: [0], extensions: { every_days: 1 } });
  const { request, scenario, warnings } = acceptRequest(task, 'en');
  expect(scenario.locations.map(({ visits }) => visits.length)).toEqual([1, 0]);
  expect(scenario.earlierDays[0].runs[0].nodes).toHaveLength(1);
  expect(request.locations[1]).toEqual(task.locations[1]);
  expect(warnings).toContainEqual({
    path: 'locations[1].point',
    message: expect.stringContaining('"lost" was not found, so it is left out of the plan'),
  });
});

test('an employee whose home is lost works without one', () => {
  const task = taskAt(['here', 'lost'], { extensions: { geocoded } });
  task.locations[1].type = 'base';
  Object.assign(task.employees[0], { start_at: 'shop-1', finish_at: 'shop-1' });
  const { scenario, warnings } = acceptRequest(task, 'en');
  expect(scenario.employees[0]).toMatchObject({ startAt: undefined, finishAt: undefined });
  expect(warnings.map(({ message }) => message).join()).toContain('no route starts or ends there');
});

test('a location needs a point or an address', () => {
  expect(() => acceptRequest(taskAt([' ']), 'en')).toThrow('locations[0].point');
});
