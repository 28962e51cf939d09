import { extname } from 'node:path';

/** The `worker` module beside the caller: TypeScript when run from the source, JavaScript once built. */
export const workerBeside = (moduleUrl: string): string =>
  new URL(`./worker${extname(moduleUrl)}`, moduleUrl).href;
