import { createRequire } from 'node:module';

/** The package names itself, as the path to its manifest differs between the source and the build. */
export const VERSION: string = createRequire(import.meta.url)('roundsman/package.json').version;
