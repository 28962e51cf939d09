import { MESSAGES } from '../messages/index.ts';
import { lookUp } from '../planning/look-up.ts';
import type { Lookup } from '../request/schema/geocoded.ts';
import { claimCallsIn } from '../tasks/geocoder-calls.ts';
import { crewFor } from './calls.ts';
import type { Call } from './endpoint.ts';
import { HttpError } from './errors.ts';

/** Looks addresses up while a caller waits, and no longer. */
export async function lookUpFor(
  call: Call,
  addresses: string[],
  stop?: AbortSignal,
): Promise<Map<string, Lookup>> {
  const { context, response, language, say } = call;
  const { geocoder } = context.settings.roads;
  if (!geocoder) throw new HttpError(501, MESSAGES[language].addresses.noGeocoder);
  const gone = new AbortController();
  response.once('close', () => gone.abort(new HttpError(400, say.badRequest)));
  const claimCall = claimCallsIn(context);
  return lookUp(addresses, { geocoder, crew: crewFor(call), language, claimCall, stop, signal: gone.signal });
}
