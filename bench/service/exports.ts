import { EXPORT_FORMATS } from '../../src/exports/index.ts';
import type { Instance } from '../../test/system/cluster/support/instance.ts';
import { largeTask, makeTask } from '../../test/system/cluster/support/tasks.ts';
import { figure, type Row } from '../table.ts';
import { type Part, readUsage, withService } from './rig.ts';

const BRIEFLY = { iterations: 1, searches: 1 };
const PATIENCE_MS = 600_000;

function manyVisits() {
  const { options, locations, ...rest } = makeTask(13_000, BRIEFLY);
  return {
    ...rest,
    options: { ...options, planning_days: 28 },
    locations: locations.map((location) => ({ ...location, visit_count: 8 })),
  };
}

function largeMatrices() {
  const { extensions, ...rest } = largeTask(67e6);
  return { ...rest, extensions: { ...extensions, time_limit_s: undefined, ...BRIEFLY } };
}

const TASKS = { '104,000 visits': manyVisits, '67 MB of matrices': largeMatrices };

/** The peak is the whole process's. The seconds are those of `work` alone. */
async function describeUsage(instance: Instance, work: () => Promise<unknown>): Promise<string> {
  const before = await readUsage(instance);
  await work();
  const { peakMb, cpuS } = await readUsage(instance);
  return `${figure(peakMb)} MB, ${figure(cpuS - before.cpuS, 1)} s`;
}

async function solveAndExport(task: object, solver: Instance, start: () => Promise<Instance>): Promise<Row> {
  let id = '';
  const row: Row = { idle: `${(await readUsage(solver)).peakMb} MB` };
  row.solve = await describeUsage(solver, async () => {
    id = await solver.client.submit(task);
    await solver.client.waitForEnd(id, PATIENCE_MS);
  });
  await solver.kill();
  for (const format of EXPORT_FORMATS) {
    const fresh = await start();
    row[format] = await describeUsage(fresh, async () => {
      const response = await fresh.client.call(`/tasks/${id}/result.${format}`);
      if (response.status !== 200) throw new Error(`An export was answered with ${await response.text()}`);
      await response.arrayBuffer();
    });
    await fresh.kill();
  }
  return row;
}

export const exporting: Part = {
  title:
    'Peak memory and CPU time of the shortest solve and of each export, each in a fresh one-thread instance',
  async measure(postgres) {
    const rows: Row[] = [];
    for (const [task, make] of Object.entries(TASKS)) {
      const shape = { store: 'SQLite', instances: 1, threads: 1 } as const;
      rows.push({
        task,
        ...(await withService(postgres, shape, ([solver], start) => solveAndExport(make(), solver, start))),
      });
    }
    return rows;
  },
};
