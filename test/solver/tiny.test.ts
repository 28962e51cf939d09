// Small tasks, each with the lowest price that an exhaustive search found.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveInStages } from '../support/plan.ts';
import { expectNoBrokenRule, expectOnePrice } from './support/properties.ts';
import { priceOf } from './support/reading.ts';

const lines = readFileSync(new URL('./cases/tiny.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const cases = lines.map((line, index) => ({ line: index + 1, ...JSON.parse(line) }));

test.each(cases)('line $line: $rules', async ({ task, at_most }) => {
  const stages = await solveInStages(task, { iterations: 300 });
  expectNoBrokenRule(stages);
  expectOnePrice(stages);
  expect(priceOf(stages.report)).toBeLessThanOrEqual(at_most + 0.01);
});
