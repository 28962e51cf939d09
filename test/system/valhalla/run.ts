// Runs a command with ROUTER and ROUTER_URL set to the engine over Monaco: tsx run.ts COMMAND [ARGUMENT...]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildMonaco, startValhalla } from './engine.ts';

const [command, ...options] = process.argv.slice(2);
const folder = await mkdtemp(join(tmpdir(), 'roundsman-'));
try {
  const engine = await startValhalla(await buildMonaco(folder));
  const env = { ...process.env, ROUTER: engine.name, ROUTER_URL: engine.url };
  [process.exitCode] = await once(spawn(command, options, { env, stdio: 'inherit' }), 'exit');
  await engine.close();
} finally {
  await rm(folder, { recursive: true });
}
