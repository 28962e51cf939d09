// The real Valhalla engine over a map of Monaco. Its package has no HTTP server, so this adds one.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serveOnLoopback } from '../../travel/support/loopback.ts';

const PACKAGE = fileURLToPath(new URL('node_modules/@valhallajs/valhallajs', import.meta.url));
const MAP = resolve(process.env.DATA_FOLDER ?? '../shared/data', 'monaco.osm.pbf');
const ACTIONS = { '/locate': 'locate', '/sources_to_targets': 'matrix' };

const valhalla = (...options) =>
  promisify(execFile)(process.execPath, [join(PACKAGE, 'bin/valhalla-cli.js'), ...options]);

/** Builds the map's tiles in the folder, and gives the configuration that serves them. */
export async function buildMonaco(folder) {
  if (!existsSync(PACKAGE))
    throw new Error('Valhalla is not installed: run npm ci --prefix test/system/valhalla');
  if (!existsSync(MAP)) throw new Error(`${MAP} is missing: set DATA_FOLDER to the folder that has this map`);

  const { stdout } = await valhalla('build_config', '--mjolnir-tile-dir', join(folder, 'tiles'));
  const config = JSON.parse(stdout);
  config.logging.type = '';
  config.mjolnir.tile_extract = join(folder, 'tiles.tar');
  config.mjolnir.concurrency = 1;
  await writeFile(join(folder, 'config.json'), JSON.stringify(config));
  await valhalla('build_tiles', '-c', join(folder, 'config.json'), MAP);
  return config;
}

/** `matrices` has each matrix that was asked for. */
export async function startValhalla(config, limits = {}) {
  const { Actor } = createRequire(import.meta.url)(PACKAGE);
  const actor = new Actor({ ...config, service_limits: { ...config.service_limits, ...limits } });
  const matrices = [];
  const server = await serveOnLoopback(async ({ url, body }) => {
    const [action, query] = [ACTIONS[url.pathname], JSON.parse(body || '{}')];
    if (action === 'matrix') matrices.push(query);
    try {
      return action ? [200, await actor[action](query)] : [404, {}];
    } catch (error) {
      return [error.httpCode ?? 500, { error_code: error.code, error: error.message }];
    }
  });
  return { ...server, name: 'valhalla', actor, matrices };
}
