import { MESSAGES } from '../../messages/index.ts';
import { fromJsonBytes, toJsonBytes } from '../../pool/bytes.ts';
import { listAddressed } from '../../request/addresses.ts';
import { parseJson } from '../../request/decode/json.ts';
import { decodeText, InputError, unpack, type Warning } from '../../request/index.ts';
import type { Lookup } from '../../request/schema/geocoded.ts';
import { prepareTravel, settleOnRealLegs } from '../../travel/index.ts';
import type { PlanningResult } from '../result.ts';
import type { Roads } from '../roads.ts';
import { answerQuestion, poseQuestion } from '../suggestions.ts';
import type { Question } from '../suggestions-question.ts';
import type { Upload } from '../upload.ts';
import { findOpenAddresses } from './addresses.ts';
import { read } from './read.ts';
import { travelHost } from './roads.ts';

interface Enquiry {
  upload: Upload;
  result: Uint8Array;
  /** The body that names the new location. */
  question: Upload;
  roads: Roads;
  /** Of the new location's address. */
  lookups?: Lookup[];
}

/** Gives `Suggestions` as JSON, or first the new location's address, if that must be looked up. */
export async function suggest(enquiry: Enquiry): Promise<Uint8Array | { addresses: string[] }> {
  const {
    upload,
    result,
    question: { bytes, form, language },
    roads,
    lookups = [],
  } = enquiry;
  const body = parseJson(decodeText(unpack(bytes, language), { ...form, language }).text, language);
  const { request } = await read(upload);
  const extensions = {
    ...request.extensions,
    geocoded: [...(request.extensions?.geocoded ?? []), ...lookups],
  };
  const question = poseQuestion(
    { ...request, extensions },
    fromJsonBytes<PlanningResult>(result),
    body,
    language,
  );
  const addresses = findNewAddress(question, roads);
  if (addresses.length > 0) return { addresses };
  const host = travelHost(roads, language);
  const legs = await prepareTravel(question, host);
  const { outcome, warnings } = await settleOnRealLegs(question.scenario, legs, host, (travel) =>
    answerQuestion(question, travel),
  );
  // The other locations' warnings are in the plan's result already.
  const newPoint = `locations[${question.scenario.locations.length - 1}].point`;
  const ofNewPoint = warnings
    .filter(({ path }) => path === newPoint)
    .map(({ message }) => ({ path: 'location.point', message }));
  return toJsonBytes({ ...outcome.answer, warnings: [...outcome.answer.warnings, ...ofNewPoint] });
}

/** Throws an `InputError` if the new location can get no point. */
function findNewAddress({ request, language }: Question, { geocoder }: Roads): string[] {
  const path = 'location.point';
  const alone = { ...request, locations: request.locations.slice(-1) };
  const locate = (faults: Warning[]) => faults.map(({ message }) => ({ path, message }));
  const open = findOpenAddresses({ request: alone, locate }, geocoder, language);
  const lookup = listAddressed(alone).at(0)?.lookup;
  if (open.length > 0 || !lookup || lookup.point) return open;
  const message = MESSAGES[language].addresses.doubt(lookup, false);
  throw new InputError('invalid', message, [{ path, message }]);
}
