import { createHash } from 'node:crypto';

/** A task belongs to the digest of the key that sent it. The key itself is never stored. */
export const ownerOf = (key: string): string => createHash('sha256').update(key).digest('hex');
