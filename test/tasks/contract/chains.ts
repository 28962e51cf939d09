import { describe, expect, test } from 'vitest';
import { COMPLETION, create, start } from './fixtures.ts';

export function describeChains(open) {
  describe('chains of replans', () => {
    test('a chain has one history, one name and one newest task', async () => {
      const { store } = await open();
      const list = async (selection) =>
        (await store.list('north', 10, undefined, selection)).map(({ id }) => id);
      const [first, other] = [await create(store), await create(store)];
      const planId = first.id;
      const [second, cancelled] = [await create(store, { planId }), await create(store, { planId })];
      const draft = await create(store, { planId, isDraft: true, name: 'Old' });
      await store.cancel(cancelled.id);
      expect(draft).toMatchObject({ planId, isDraft: true, name: 'Old' });
      expect(await list({ planId })).toEqual([cancelled.id, second.id, first.id]);
      expect(await list({ latest: true })).toEqual([second.id, other.id]);

      await store.rename(planId, "Март's");
      await store.keep(draft.id);
      expect((await store.list('north', 10)).map(({ name }) => name)).toEqual([
        "Март's",
        "Март's",
        "Март's",
        undefined,
        "Март's",
      ]);
      await store.remove(first.id);
      await store.rename(planId, undefined);
      expect(await store.list('north', 10, undefined, { latest: true })).toMatchObject([
        { id: draft.id, name: undefined },
        { id: other.id },
      ]);
    });

    test('a draft expires by an age of its own', async () => {
      const { store } = await open();
      const [kept, draft] = [await start(store), await start(store, { isDraft: true })];
      for (const lease of [kept, draft]) await store.complete(lease, COMPLETION);
      expect(await store.expire(60_000, 10)).toBe(0);
      expect(await store.expire(60_000, 10, 0)).toBe(1);
      expect([await store.find(draft.id), (await store.find(kept.id)).id]).toEqual([undefined, kept.id]);
    });
  });
}
