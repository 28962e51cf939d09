// Shared memory is freed only once every thread that saw it has collected its garbage. V8 does not count it
// towards a collection, and an idle thread makes none, so large requests would pile up long after their answers.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const WORTH_A_COLLECTION_BYTES = 32 * 2 ** 20;

let discardedBytes = 0;
let collect: (() => void) | undefined;

/** Tells that this thread is about to let go of so many bytes. It collects its garbage once they add up. */
export function discard(bytes: number): void {
  discardedBytes += bytes;
  if (discardedBytes < WORTH_A_COLLECTION_BYTES) return;
  discardedBytes = 0;
  setImmediate(() => {
    collect ??= findCollector();
    collect();
  });
}

/** Works without a flag on the command line, which users of the command and the library would have to give. */
function findCollector(): () => void {
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc');
}
