import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { compiled } from './compile.ts';

const BUILD = fileURLToPath(new URL('../../src/web/build.ts', import.meta.url));

/** Bundles the page where the tests' servers look for it. */
export const buildPage = () =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', BUILD, compiled('src/web/assets')]);
