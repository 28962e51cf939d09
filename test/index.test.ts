import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { endlessTask, visitedIds, weekTask } from './http/tasks.ts';

const { solve, replan, InputError } = library;

test('the library exports little', () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'replan', 'solve']);
});

test('solves on a search for each thread, and warns that it sends no webhook', async () => {
  const extensions = { iterations: 50, webhook_url: 'https://hooks.test/' };
  const result = await solve(weekTask({ extensions }), { threads: 2 });
  expect(visitedIds(result)).toHaveLength(6);
  expect(result.search.searches).toHaveLength(2);
  expect(result.warnings).toMatchObject([{ path: 'extensions.webhook_url' }]);
});

test('replans from a request and its own result, and no other', async () => {
  const [request, options] = [weekTask(), { threads: 1 }];
  const result = await solve(request, options);
  const next = await replan(request, result, { remove: { locations: ['shop-1'] } }, options);
  expect(next.result.changes).toMatchObject([{ kind: 'dropped', id: 'shop-1' }]);
  await expect(replan(next.request, result, {}, options)).rejects.toThrow('another request');
});

test('rejects a bad task with its faults', async () => {
  const error = await solve({ ...weekTask(), locations: [] }, { threads: 1 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ kind: 'invalid', details: [{ path: 'locations' }] });
});

test('a stop keeps the best plan, and an abort rejects', async () => {
  const endOnFirstPlan = (option) => {
    const controller = new AbortController();
    const onProgress = ({ cost }) => cost && controller.abort(new Error('enough'));
    return solve(endlessTask(), { threads: 1, [option]: controller.signal, onProgress });
  };
  expect(visitedIds(await endOnFirstPlan('stop'))).toHaveLength(60);
  await expect(endOnFirstPlan('signal')).rejects.toThrow('enough');
});
