import { gunzipSync } from 'node:zlib';
import { type Language, MESSAGES } from '../../messages/index.ts';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';

/** The bytes themselves, or what they inflate to if they are gzip; either way within the body limit. */
export function unpack(bytes: Uint8Array, language: Language): Uint8Array {
  if (bytes.length > LIMITS.bodyBytes)
    throw new InputError('too-large', MESSAGES[language].decoding.tooLarge(LIMITS.bodyBytes / 2 ** 20));
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bodyBytes });
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError('too-large', MESSAGES[language].decoding.tooLarge(LIMITS.bodyBytes / 2 ** 20));
    throw new InputError('unreadable', MESSAGES[language].decoding.brokenGzip);
  }
}
