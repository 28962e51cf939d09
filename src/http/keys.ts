import { timingSafeEqual } from 'node:crypto';
import type { Request } from 'express';
import type { Messages } from '../messages/index.ts';
import type { Settings } from '../settings/index.ts';
import { ownerOf } from '../tasks/owner.ts';
import { HttpError } from './errors.ts';

const CHALLENGE = { headers: { 'WWW-Authenticate': 'Bearer' } };

const digestOf = (key: string) => Buffer.from(ownerOf(key));

/** Looks at every entry, so the time that it takes says nothing of a key. */
const isAmong = (digest: Buffer, digests: Buffer[]) =>
  digests.filter((each) => timingSafeEqual(each, digest)).length > 0;

function presentedKey(request: Request): string {
  const { apikey } = request.query;
  if (typeof apikey === 'string' && apikey !== '') return apikey;
  return /^Bearer\s+(.+)$/i.exec(request.get('Authorization') ?? '')?.[1] ?? '';
}

/** Gives a function that names the owner of a request. */
export function createKeyCheck({ apiKeys, bannedApiKeys }: Settings) {
  const known = apiKeys.map(digestOf);
  const banned = bannedApiKeys.map(digestOf);
  return (request: Request, say: Messages['http']): string => {
    const key = presentedKey(request);
    const digest = digestOf(key);
    if (isAmong(digest, banned)) throw new HttpError(402, say.bannedKey);
    if (known.length > 0 && !isAmong(digest, known)) {
      throw new HttpError(401, key === '' ? say.missingKey : say.unknownKey, CHALLENGE);
    }
    return digest.toString();
  };
}
