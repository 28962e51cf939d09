import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requestSchema } from '../../src/request/index.ts';
import { plan } from '../support/plan.ts';
import { concrete } from './effects/cases.ts';
import { fieldsOf, SHOP, week } from './support.ts';

/** Numbers that another field must agree with, or that only make the search long. */
const LEFT_OUT =
  /^initial_|^extensions\.(previous|geocoded)|\.(id|visit_count|every_days|drop|start_at|finish_at|hard_max_duration_s|iterations|searches)$|_point$|optional_|breaks|\.drop\./;

const extremes = fieldsOf(requestSchema)
  .filter(([path, schema]) => schema.maximum !== undefined && !LEFT_OUT.test(path))
  .flatMap(([path, { minimum = 1, maximum }]) => [minimum, maximum].map((value) => [concrete(path), value]));

const numbersIn = (value) =>
  (typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [value]).filter(
    (each) => typeof each === 'number',
  );

test('numbers at their limits give a plan with finite figures', async () => {
  await fc.assert(
    fc.asyncProperty(fc.subarray(extremes, { minLength: 8, maxLength: 16 }), async (changes) => {
      const request = week({
        [`${SHOP}.visit_count`]: 2,
        [`${SHOP}.time_window`]: '10-11',
        ...Object.fromEntries(changes),
      });
      const figures = numbersIn(await plan(request, { iterations: 20 }));
      expect(figures.length).toBeGreaterThan(50);
      expect(figures.filter((figure) => !Number.isFinite(figure))).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});
