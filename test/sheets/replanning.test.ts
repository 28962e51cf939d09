import { expect, it } from 'vitest';
import { writeTemplate } from '../../src/exports/index.ts';
import { readUpload } from '../../src/sheets/index.ts';
import { exported } from '../exports/support.ts';
import { plan, visitsOf } from '../support/plan.ts';
import { copyOf, workbook } from './support.ts';

it("plans the template with no warning, and takes the plan's sheets back as the earlier plan", async () => {
  const template = (await writeTemplate()).bytes;
  const { request, scenario } = await readUpload(template, { language: 'en' });
  const result = await plan(request);
  expect(result).toMatchObject({ solver_status: 'SOLVED', warnings: [] });

  const { routes, dropped } = await copyOf(await exported('xlsx', { request, scenario, result }));
  const sheets = { ...(await copyOf(template)), initial_routes: routes, initial_dropped_locations: dropped };
  const again = await readUpload(await workbook({ ...sheets, extensions: [['fixed'], [true]] }), {
    language: 'en',
  });
  expect(again.warnings.filter(({ path }) => path.startsWith('initial'))).toEqual([]);
  const priced = await plan(again.request);
  expect(visitsOf(priced)).toEqual(visitsOf(result));
  expect(priced.metrics.total_cost_with_penalty).toBeCloseTo(result.metrics.total_cost_with_penalty);
}, 60_000);
