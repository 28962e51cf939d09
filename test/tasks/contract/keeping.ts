import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { COMPLETION, create, newTask, start, textOf } from './fixtures.ts';

const idsOf = (tasks) => tasks.map(({ id }) => id);

export function describeKeeping(open) {
  describe('keeping tasks', () => {
    test('a task and its request outlive the instance that stored them', async () => {
      const first = await open();
      const request = randomBytes(3_000_000);
      const task = newTask({ request, webhookUrl: 'https://example.com/hook' });
      const created = await first.store.create(task, 10);
      await first.close();

      const { store } = await open();
      const { request: _request, ...fields } = task;
      expect(created.outcome).toBe('created');
      expect(created.task).toMatchObject({ ...fields, status: 'queued', attempts: 0, stopRequested: false });
      expect(Math.abs(created.task.createdAt - Date.now())).toBeLessThan(600_000);
      expect(await store.find(task.id)).toEqual(created.task);
      const stored = await store.readDocument(task.id, 'request');
      expect(request.equals(stored)).toBe(true);
      expect(stored.buffer).toBeInstanceOf(SharedArrayBuffer);
      expect(await store.readDocument(task.id, 'result')).toBeUndefined();
      expect(await store.find("no such' task")).toBeUndefined();
    });

    test('instances that start together share one schema', async () => {
      const backends = await Promise.all([open(), open(), open()]);
      const { id } = await create(backends[0].store);
      for (const { store } of backends) {
        await store.ping();
        expect((await store.find(id)).status).toBe('queued');
      }
    });

    test("lists an owner's tasks, newest first, in pages", async () => {
      const { store } = await open();
      const [oldest, , middle, newest] = [
        await create(store),
        await create(store, { owner: 'south' }),
        await create(store),
        await create(store),
      ];
      expect(idsOf(await store.list('north', 2))).toEqual([newest.id, middle.id]);
      expect(idsOf(await store.list('north', 2, middle.sequence))).toEqual([oldest.id]);
    });

    test('an idempotency key makes one task for each owner, even in a race', async () => {
      const stores = [(await open()).store, (await open()).store];
      const racing = [...stores, ...stores].map((store) => store.create(newTask({ idempotencyKey: 'k' }), 1));
      const creations = await Promise.all(racing);
      expect(creations.map(({ outcome }) => outcome).sort()).toEqual([
        'created',
        ...Array(3).fill('repeated'),
      ]);
      expect(new Set(creations.map(({ task }) => task.id)).size).toBe(1);
      const other = await stores[0].create(newTask({ idempotencyKey: 'k', owner: 'south' }), 1);
      expect(other.outcome).toBe('created');
    });

    test("the backlog limit counts an owner's unfinished tasks, even in a race", async () => {
      const stores = [(await open()).store, (await open()).store];
      const [store] = stores;
      const started = await start(store);
      const creations = await Promise.all([...stores, ...stores].map((each) => each.create(newTask(), 2)));
      expect(creations.filter(({ outcome }) => outcome === 'backlog-full')).toHaveLength(3);
      expect((await store.create(newTask({ owner: 'south' }), 2)).outcome).toBe('created');
      await store.cancel(started.id);
      expect((await store.create(newTask(), 2)).outcome).toBe('created');
    });

    test("a newcomer's turns interleave with a backlog", async () => {
      const { store } = await open();
      const turns = [];
      const add = async (changes) => turns.push((await create(store, changes)).turn);
      const head = await create(store);
      for (let count = 0; count < 3; count++) await add({});
      await store.begin(head.id, 'long');
      await add({ owner: 'south' });
      await add({ owner: 'south' });
      await add({ lane: 'short' });
      expect(turns).toEqual([1, 2, 3, 1, 2, 0]);
    });

    test('a task is unqueued until marked, and again once a stop moves it', async () => {
      const { store } = await open();
      const [first, second] = [await create(store), await create(store)];
      await store.markQueued(second.id, 'long');
      expect(idsOf(await store.listUnqueued(10))).toEqual([first.id]);

      await store.cancel(first.id);
      await store.requestStop(second.id);
      await store.markQueued(second.id, 'long');
      const moved = { id: second.id, lane: 'short', turn: 0, stopRequested: true };
      expect(await store.listUnqueued(10)).toMatchObject([moved]);
      expect(await store.begin(second.id, 'long')).toBeUndefined();
    });

    test('removal and expiry erase the documents, and expiry spares what is recent or unfinished', async () => {
      const { store } = await open();
      const [removed, finished, running] = [await start(store), await start(store), await start(store)];
      await store.complete(finished, COMPLETION);
      await store.remove(removed.id);
      expect(await store.expire(3_600_000, 10)).toBe(0);
      expect(await store.expire(0, 10)).toBe(1);

      for (const { id } of [removed, finished]) {
        expect(await store.find(id)).toBeUndefined();
        expect(await store.readDocument(id, 'request')).toBeUndefined();
      }
      expect(textOf(await store.readDocument(running.id, 'request'))).toBe('request');
    });

    test("an owner's tasks move to another, with each idempotency key that is free", async () => {
      const { store } = await open();
      const make = (owner, idempotencyKey) => create(store, { owner, idempotencyKey });
      const moved = [await make('old', 'free'), await make('old', 'taken'), await make('old', undefined)];
      const [own, foreign] = [await make('new', 'taken'), await make('other', 'free')];

      const move = () => store.changeOwner('old', 'new', 2);
      expect([await move(), await move(), await move()]).toEqual([2, 1, 0]);
      expect(idsOf(await store.list('new', 10)).reverse()).toEqual(idsOf([...moved, own]));
      expect(idsOf(await store.list('other', 10))).toEqual([foreign.id]);
      expect(idsOf([await make('new', 'free'), await make('new', 'taken')])).toEqual([moved[0].id, own.id]);
    });

    test("counts an owner's calls across instances, and afresh in a new window", async () => {
      const [one, other] = [(await open()).store, (await open()).store];
      await one.countCall('north', 3_600_000);
      const { count, closesInMs } = await other.countCall('north', 3_600_000);
      expect(count).toBe(2);
      expect(closesInMs).toBeGreaterThan(3_000_000);
      expect(closesInMs).toBeLessThanOrEqual(3_600_000);

      expect((await one.countCall('south', 20)).count).toBe(1);
      await expect.poll(async () => (await one.countCall('south', 20)).count).toBe(1);
    });

    test('measures the load of each lane', async () => {
      const { store } = await open();
      await start(store);
      await create(store);
      await store.cancel((await create(store)).id);
      expect(await store.measureLoad()).toEqual({
        short: { queued: 0, started: 0, plannedS: 0, oldestMs: 0 },
        long: { queued: 1, started: 1, plannedS: 61, oldestMs: expect.any(Number) },
      });
      await expect.poll(async () => (await store.measureLoad()).long.oldestMs).toBeGreaterThan(0);
    });
  });
}
