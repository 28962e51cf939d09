import { type OutgoingHttpHeaders, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { API } from '../../src/http/endpoint.ts';
import { type Instance, KEYS } from '../../test/system/cluster/support/instance.ts';
import { largeTask, shortTask } from '../../test/system/cluster/support/tasks.ts';
import { figure, type Row } from '../table.ts';
import { type Part, range, readUsage, STORES, timeSeconds, withService } from './rig.ts';

const UPLOADS = 24;
const UPLOAD_BYTES = 67e6;

/** Unlike fetch, this makes no copy of the body. */
function upload({ url }: Instance, body: Buffer, headers: OutgoingHttpHeaders) {
  return new Promise<{ status?: number; retryS: number }>((resolve, reject) => {
    const options = {
      method: 'POST',
      agent: false,
      headers: { Authorization: `Bearer ${KEYS.north}`, ...headers },
    };
    const call = request(`${url}${API}/tasks`, options, (response) => {
      resolve({ status: response.statusCode, retryS: Number(response.headers['retry-after']) });
      call.destroy();
    });
    call.on('error', reject).end(body);
  });
}

/** Every client tries again when it is told to, until its task is stored. */
async function flood(instance: Instance, body: Buffer, headers: OutgoingHttpHeaders): Promise<Row> {
  let [stored, refusals, slowestS] = [0, 0, 0];
  async function persist() {
    for (;;) {
      const { status, retryS } = await upload(instance, body, headers);
      if (status === 202) return void stored++;
      if (status !== 503) throw new Error(`An upload was answered with ${status}`);
      refusals++;
      await sleep(retryS * 1000);
    }
  }
  async function sendSmallTasks() {
    while (stored < UPLOADS) {
      slowestS = Math.max(slowestS, await timeSeconds(() => instance.client.submit(shortTask())));
      await sleep(500);
    }
  }
  const seconds = await timeSeconds(() => Promise.all([...range(UPLOADS).map(persist), sendSmallTasks()]));
  return {
    'peak, MB': figure((await readUsage(instance)).peakMb),
    seconds: figure(seconds),
    '503s': refusals,
    'slowest small submit, s': figure(slowestS, 1),
  };
}

export const uploads: Part = {
  title: `${UPLOADS} uploads of ${UPLOAD_BYTES / 1e6} MB at once, until all are stored`,
  async measure(postgres) {
    const body = Buffer.from(JSON.stringify(largeTask(UPLOAD_BYTES)));
    const cases = [
      ...STORES.map((store) => ({ store, sent: 'plain', threads: 0, body, headers: {} })),
      { store: STORES[0], sent: 'chunked', threads: 0, body, headers: { 'Transfer-Encoding': 'chunked' } },
      {
        store: STORES[0],
        sent: 'gzip',
        threads: 0,
        body: gzipSync(body),
        headers: { 'Content-Encoding': 'gzip' },
      },
      { store: STORES[0], sent: 'plain', threads: 2, body, headers: {} },
    ];
    const rows: Row[] = [];
    for (const { store, sent, threads, body, headers } of cases) {
      const figures = await withService(postgres, { store, instances: 1, threads }, ([instance]) =>
        flood(instance, body, headers),
      );
      rows.push({ store, sent, 'solver threads': threads, ...figures });
    }
    return rows;
  },
};
