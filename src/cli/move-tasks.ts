import { Environment } from '../settings/environment.ts';
import { readSettings } from '../settings/index.ts';
import { openBackend } from '../tasks/backend.ts';
import { ownerOf } from '../tasks/owner.ts';
import { createLog } from '../telemetry/log.ts';

/** Few enough for one statement, which must not hold up the running service. */
const BATCH = 1000;

/** The keys come as variables, since any user of the machine can see a command's arguments. */
function readKeys(isKeyless: boolean, apiKeys: string[]): [from: string, to: string] {
  const environment = new Environment(process.env);
  const [from = '', to] = ['OLD_API_KEY', 'NEW_API_KEY'].map((name) => environment.text(name));
  if (isKeyless === (from !== '')) throw new Error('Either set OLD_API_KEY or give --keyless.');
  if (!to || to === from) throw new Error('Set NEW_API_KEY to the new key that is to have the tasks.');
  if (apiKeys.length > 0 && !apiKeys.includes(to)) throw new Error('NEW_API_KEY is not among API_KEYS.');
  return [from, to];
}

export async function moveTasks({ keyless = false }): Promise<void> {
  const settings = readSettings(process.env);
  const [from, to] = readKeys(keyless, settings.apiKeys).map(ownerOf);
  const backend = await openBackend(settings, createLog('warn', process.stderr));
  let total = 0;
  try {
    for (let count = BATCH; count > 0; total += count)
      count = await backend.store.changeOwner(from, to, BATCH);
  } finally {
    await backend.close();
  }
  const store = settings.databaseUrl ? 'the database at DATABASE_URL' : `DATA_DIR (${settings.dataDir})`;
  if (total === 0) throw new Error(`There are no such tasks in ${store}.`);
  process.stdout.write(`Tasks moved: ${total}\n`);
}
