import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const BUILD = fileURLToPath(new URL('../../src/web/build.ts', import.meta.url));

/** Bundles the page where a server that runs from the source looks for it. */
export const buildPage = () => promisify(execFile)(process.execPath, ['--import', 'tsx', BUILD]);
