import { fromJsonBytes, toJsonBytes } from '../../pool/bytes.ts';
import { parseJson } from '../../request/decode/json.ts';
import { decodeText, unpack } from '../../request/index.ts';
import { prepareTravel, settleOnRealLegs } from '../../travel/index.ts';
import type { PlanningResult } from '../result.ts';
import type { Roads } from '../roads.ts';
import { answerQuestion, poseQuestion } from '../suggestions.ts';
import type { Upload } from '../upload.ts';
import { read } from './read.ts';
import { travelHost } from './roads.ts';

interface Enquiry {
  upload: Upload;
  result: Uint8Array;
  /** The body that names the new location. */
  question: Upload;
  roads: Roads;
}

/** Gives `Suggestions` as JSON. */
export async function suggest({ upload, result, question: { bytes, form, language }, roads }: Enquiry) {
  const body = parseJson(decodeText(unpack(bytes, language), { ...form, language }).text, language);
  const { request } = await read(upload);
  const question = poseQuestion(request, fromJsonBytes<PlanningResult>(result), body, language);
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
