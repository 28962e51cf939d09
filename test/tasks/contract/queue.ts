import { describe, expect, test } from 'vitest';

export const LOCK_MS = 2000;

const entry = (id, turn = 0, lane = 'long') => ({ id, lane, turn });
const take = (queue, lane = 'long', patienceMs = 60_000) => queue.take(lane, AbortSignal.timeout(patienceMs));

export function describeQueue(open) {
  describe('the queue', () => {
    test('delivers each lane by turn and then by age, and an id once', async () => {
      const { queue } = await open();
      const entries = [entry('d', 2), entry('b', 1), entry('c', 1), entry('b', 1), entry('a', 0)];
      for (const each of [...entries, entry('d', 0, 'short'), entry('last', 9)]) await queue.add(each);
      const ids = [];
      while (ids.length < 5) ids.push((await take(queue)).id);
      expect(ids).toEqual(['a', 'b', 'c', 'd', 'last']);
      expect((await take(queue, 'short')).id).toBe('d');
    });

    test('a waiting instance gets what another adds', async () => {
      const [one, other] = [await open(), await open()];
      const waiting = take(one.queue);
      await other.queue.add(entry('a'));
      expect((await waiting).id).toBe('a');
    });

    test('a wait that was given up takes nothing', async () => {
      const [one, other] = [await open(), await open()];
      expect(await take(one.queue, 'long', 50)).toBeUndefined();
      await other.queue.add(entry('a'));
      expect((await take(other.queue)).id).toBe('a');
    });

    test('an entry that is held or finished is not delivered again', async () => {
      const [one, other] = [await open(), await open()];
      await one.queue.add(entry('held'));
      await one.queue.add(entry('finished'));
      await take(one.queue);
      await (await take(one.queue)).finish();
      expect(await take(other.queue, 'long', 2 * LOCK_MS)).toBeUndefined();
    });

    test('an entry comes again when it is put back, and when its holder is gone', async () => {
      const [one, other] = [await open(), await open()];
      await one.queue.add(entry('a'));
      await (await take(other.queue)).putBack();
      expect((await take(one.queue)).id).toBe('a');
      await one.close();
      expect((await take(other.queue)).id).toBe('a');
    });
  });
}
