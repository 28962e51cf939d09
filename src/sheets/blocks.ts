const CHUNK_CHARACTERS = 2 ** 16;

/** Many short texts as a few blocks of UTF-8, so that a large file never exists as one string. */
export function* encodeInBlocks(pieces: Iterable<string>): Generator<Buffer> {
  let block = '';
  for (const piece of pieces) {
    block += piece;
    if (block.length < CHUNK_CHARACTERS) continue;
    yield Buffer.from(block);
    block = '';
  }
  yield Buffer.from(block);
}
