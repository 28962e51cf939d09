import { randomUUID } from 'node:crypto';

export const bytesOf = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => bytes && Buffer.from(bytes).toString();

export const PROGRESS = { phase: 'searching', fraction: 0.5, iterations: 100, cost: 4100.5, dropped: 1 };
export const COMPLETION = {
  progress: PROGRESS,
  result: bytesOf('result'),
  metadata: bytesOf('metadata'),
  outline: bytesOf('outline'),
};
export const FAILURE = { cause: 'router', detail: 'Маршрутизатор\u0000 is down', incidentId: 'incident-1' };

export const newTask = (changes = {}) => ({
  id: randomUUID(),
  owner: 'north',
  lane: 'long',
  plannedS: 30.5,
  facts: {
    language: 'en',
    form: { contentType: 'application/json' },
    format: 'json',
    summary: { date: '2027-03-01', days: 5, locations: 3, visits: 4, employees: 1 },
    fingerprint: 'abc',
    expectedAt: 1_800_000_000_000,
  },
  request: bytesOf('request'),
  ...changes,
});

export const create = async (store, changes = {}) => (await store.create(newTask(changes), 1000)).task;

/** A started task and its lease. */
export async function start(store, changes = {}) {
  const { id, lane } = await create(store, changes);
  const { run } = await store.begin(id, lane);
  return { id, run };
}
