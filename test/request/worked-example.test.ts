import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { breakdownOf, daysOf } from '../solver/support/reading.ts';
import { plan } from '../support/plan.ts';

test("the manual's worked example has the price that the manual gives", async () => {
  const page = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
  const example = page.split('\n## ').find((section) => section.startsWith('A price, worked out'));
  const rows = [...example.matchAll(/^\| `(\w+)` +\|.*\| +(\d+) +\|$/gm)];
  const result = await plan(JSON.parse(example.match(/```json(.*?)```/s)[1]));
  expect(daysOf(result, 'shop')).toEqual([0, 2]);
  expect({ ...breakdownOf(result), total_cost_with_penalty: result.metrics.total_cost_with_penalty }).toEqual(
    Object.fromEntries(rows.map(([, line, price]) => [line, expect.closeTo(Number(price))])),
  );
});
