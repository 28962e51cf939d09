import pMap from 'p-map';
import type { Instance } from '../../test/system/cluster/support/instance.ts';
import { shortTask } from '../../test/system/cluster/support/tasks.ts';
import type { Row } from '../table.ts';
import { type Part, range, STORES, type Store, waitForCompleted, withService } from './rig.ts';

const TASKS = 2000;
const BATCH = 400;

async function readResidentMb({ url }: Instance): Promise<number> {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return Math.round(Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 2 ** 20);
}

async function followMemory([instance]: Instance[]): Promise<Row> {
  const row: Row = {};
  for (let done = BATCH; done <= TASKS; done += BATCH) {
    await pMap(range(BATCH), (seed) => instance.client.submit(shortTask(seed)), { concurrency: 2 });
    await waitForCompleted([instance], done);
    row[`after ${done}`] = await readResidentMb(instance);
  }
  return row;
}

export const memory: Part = {
  title: `Resident memory of a two-thread instance over ${TASKS} ten-visit tasks, in MB`,
  async measure(postgres) {
    const measureStore = async (store: Store) => ({
      store,
      ...(await withService(postgres, { store, instances: 1, threads: 2 }, followMemory)),
    });
    return pMap(STORES, measureStore, { concurrency: 1 });
  },
};
