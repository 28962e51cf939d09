import { describe, expect, test } from 'vitest';
import { bytesOf, COMPLETION, create, FAILURE, PROGRESS, start, textOf } from './fixtures.ts';

const HOUR_MS = 3_600_000;

async function expectRefused(store, lease) {
  const before = await store.find(lease.id);
  expect(await store.saveProgress(lease, { ...PROGRESS, cost: 1 }, bytesOf('stale'))).toBe(false);
  expect(await store.complete(lease, { ...COMPLETION, result: bytesOf('stale') })).toBe(false);
  expect(await store.saveReading(lease, bytesOf('stale'))).toBe(false);
  expect(await store.fail(lease, FAILURE)).toBe(false);
  expect(await store.handBack(lease)).toBe(false);
  expect(await store.find(lease.id)).toEqual(before);
  for (const name of ['reading', 'plan', 'result'])
    expect(textOf(await store.readDocument(lease.id, name))).not.toBe('stale');
}

export function describeRuns(open) {
  describe('running tasks', () => {
    test('progress and the plan are kept until the result replaces them', async () => {
      const { store } = await open();
      const lease = await start(store);
      expect(await store.saveProgress(lease, PROGRESS, bytesOf('first'))).toBe(true);
      await store.saveProgress(lease, PROGRESS, bytesOf('second'));
      await store.saveProgress(lease, PROGRESS);
      const started = { status: 'started', progress: PROGRESS, startedAt: expect.any(Number) };
      expect(await store.find(lease.id)).toMatchObject(started);
      expect(textOf(await store.readDocument(lease.id, 'plan'))).toBe('second');

      expect(await store.complete(lease, COMPLETION)).toBe(true);
      expect(await store.find(lease.id)).toMatchObject({
        status: 'completed',
        finishedAt: expect.any(Number),
      });
      expect(textOf(await store.readDocument(lease.id, 'result'))).toBe('result');
      expect(textOf(await store.readDocument(lease.id, 'metadata'))).toBe('metadata');
      expect(textOf(await store.readDocument(lease.id, 'outline'))).toBe('outline');
      expect(await store.readDocument(lease.id, 'plan')).toBeUndefined();
    });

    test.for([undefined, 'as accepted'])(
      'a run replaces the reading (%s), which outlasts it',
      async (earlier) => {
        const { store } = await open();
        const lease = await start(store, { reading: earlier && bytesOf(earlier) });
        expect(await store.saveReading(lease, bytesOf('with points'))).toBe(true);
        await store.complete(lease, COMPLETION);
        expect(textOf(await store.readDocument(lease.id, 'reading'))).toBe('with points');
        expect(textOf(await store.readDocument(lease.id, 'request'))).toBe('request');
      },
    );

    test('a later run fences the earlier one, before and after it completes', async () => {
      const [one, other] = [(await open()).store, (await open()).store];
      const stale = await start(one);
      const { id, run } = await other.begin(stale.id, 'long');
      await expectRefused(one, stale);
      expect(await other.complete({ id, run }, COMPLETION)).toBe(true);
      await expectRefused(one, stale);
    });

    test.each([
      ['completed', (store, lease) => store.complete(lease, COMPLETION)],
      ['failed', (store, lease) => store.fail(lease, FAILURE)],
      ['cancelled', (store, lease) => store.cancel(lease.id)],
      [undefined, (store, lease) => store.remove(lease.id)],
    ])('a task that has become %s stays so', async (status, end) => {
      const { store } = await open();
      const lease = await start(store);
      await end(store, lease);
      await expectRefused(store, lease);
      expect(await store.begin(lease.id, 'long')).toBeUndefined();
      expect(await store.cancel(lease.id)).toBe(false);
      await store.requestStop(lease.id);
      const task = await store.find(lease.id);
      expect(task?.status).toBe(status);
      expect(task?.stopRequested).not.toBe(true);
      expect(task?.failure).toEqual(status === 'failed' ? FAILURE : undefined);
    });

    test('a stop leaves a started task with its run', async () => {
      const { store } = await open();
      const lease = await start(store);
      await store.requestStop(lease.id);
      expect(await store.find(lease.id)).toMatchObject({
        status: 'started',
        lane: 'long',
        stopRequested: true,
      });
      expect(await store.complete(lease, COMPLETION)).toBe(true);
    });

    test('a lost run counts as an attempt, unless it was handed back or the task advances', async () => {
      const { store } = await open();
      const { id } = await start(store);
      const second = { id, run: (await store.begin(id, 'long')).run };
      await store.saveProgress(second, PROGRESS);
      expect(await store.handBack(second)).toBe(true);
      expect(await store.find(id)).toMatchObject({ status: 'queued', attempts: 1, progress: PROGRESS });
      await expectRefused(store, second);

      const { run, attempts } = await store.begin(id, 'long');
      expect(attempts).toBe(2);
      await store.saveProgress({ id, run }, PROGRESS, bytesOf('plan'));
      expect((await store.find(id)).attempts).toBe(1);
    });
  });

  describe('notices', () => {
    const webhookUrl = 'https://example.com/hook';

    test('fall due once for each finished task that has a webhook', async () => {
      const [one, other] = [(await open()).store, (await open()).store];
      await start(one, { webhookUrl });
      await one.complete(await start(one), COMPLETION);
      await one.complete(await start(one, { webhookUrl }), COMPLETION);
      await one.fail(await start(one, { webhookUrl }), FAILURE);
      await one.cancel((await create(one, { webhookUrl })).id);

      const notices = (
        await Promise.all([one.claimNotices(2, HOUR_MS), other.claimNotices(2, HOUR_MS)])
      ).flat();
      expect(notices.map(({ task }) => task.status).sort()).toEqual(['cancelled', 'completed', 'failed']);
      expect(await one.claimNotices(10, HOUR_MS)).toEqual([]);
    });

    test('come again after a lapsed claim or a retry, until they are settled', async () => {
      const { store } = await open();
      const { id } = await create(store, { webhookUrl });
      await store.cancel(id);
      expect(await store.claimNotices(10, 0)).toMatchObject([{ task: { id }, attempt: 1 }]);
      expect(await store.claimNotices(10, 0)).toMatchObject([{ attempt: 2 }]);
      await store.settleNotice(id, HOUR_MS);
      expect(await store.claimNotices(10, 0)).toEqual([]);
      await store.settleNotice(id, 0);
      expect(await store.claimNotices(10, 0)).toMatchObject([{ attempt: 3 }]);
      await store.settleNotice(id);
      expect(await store.claimNotices(10, 0)).toEqual([]);
    });
  });
}
