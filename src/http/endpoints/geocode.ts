import { Type } from 'typebox';
import { Check } from 'typebox/value';
import { MESSAGES } from '../../messages/index.ts';
import { isDoubtful } from '../../request/addresses.ts';
import { parseJson } from '../../request/decode/json.ts';
import { decodeText } from '../../request/index.ts';
import { lookupSchema } from '../../request/schema/geocoded.ts';
import { receiveBody } from '../calls.ts';
import { API, endpoint, json } from '../endpoint.ts';
import { HttpError } from '../errors.ts';
import { lookUpFor } from '../look-up.ts';
import { errorSchema } from '../schemas.ts';

const MOST_ADDRESSES = 1000;
/** The body is read on the main thread. */
const MOST_BYTES = 1024 * 1024;
const ANSWER_WITHIN_MS = 2500;

const questionSchema = Type.Object({ addresses: Type.Array(Type.String(), { maxItems: MOST_ADDRESSES }) });

const answerSchema = Type.Object({
  addresses: Type.Array(
    Type.Object({
      ...lookupSchema.properties,
      doubt: Type.Optional(Type.String({ description: 'Why a person should check it.' })),
    }),
  ),
  remaining: Type.Array(Type.String(), { description: 'There was no time for these: send them again.' }),
});

const geocode = endpoint({
  name: 'geocodeAddresses',
  method: 'post',
  path: `${API}/geocode`,
  summary: 'Look addresses up before planning',
  body: { 'application/json': questionSchema },
  answers: {
    200: json('What was cached, and what a few seconds have brought.', answerSchema),
    501: json('The server has no geocoder.', errorSchema),
  },
  async handle(call) {
    const { context, response, language } = call;
    const say = MESSAGES[language].addresses;
    if (!context.settings.roads.geocoder) throw new HttpError(501, say.noGeocoder);
    const bytes = await receiveBody(call);
    const body = bytes.length <= MOST_BYTES && parseJson(decodeText(bytes, { language }).text, language);
    if (!Check(questionSchema, body)) throw new HttpError(422, say.badList(MOST_ADDRESSES));

    const addresses = [...new Set(body.addresses)];
    const lookups = await lookUpFor(call, addresses, AbortSignal.timeout(ANSWER_WITHIN_MS));
    response.json({
      addresses: addresses
        .flatMap((address) => lookups.get(address) ?? [])
        .map((lookup) => (isDoubtful(lookup) ? { ...lookup, doubt: say.doubt(lookup, false) } : lookup)),
      remaining: addresses.filter((address) => !lookups.has(address)),
    });
  },
});

export const geocoding = [geocode];
