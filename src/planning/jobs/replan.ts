import { createHash } from 'node:crypto';
import { fromJsonBytes, toJsonBytes } from '../../pool/bytes.ts';
import { keyOf } from '../../replan/ids.ts';
import { deriveRequest, type Replanned } from '../../replan/index.ts';
import { checkResult, gistOf } from '../../replan/read.ts';
import type { Gist } from '../../replan/schema.ts';
import { parseJson } from '../../request/decode/json.ts';
import { decodeText, InputError, unpack, type Warning } from '../../request/index.ts';
import { isRecord } from '../../request/path.ts';
import type { Roads } from '../roads.ts';
import type { Upload } from '../upload.ts';
import { withPointsOf } from './addresses.ts';
import { type Admission, admit } from './inspect.ts';
import { read } from './read.ts';

interface Replanning {
  upload: Upload;
  /** JSON: a result, or a body that has one under `result`. */
  result: Uint8Array;
  /** The body that says what is to change. */
  replan: Upload;
  /** Of the earlier task, where it is stored. */
  parentId?: string;
  roads: Roads;
  /** Undefined where no webhook is sent. */
  webhookHosts?: string[];
}

/** As if it had been sent. */
interface NextTask {
  upload: Upload;
  admission: Admission;
  gist: Gist;
  /** As JSON: the warnings on the replan itself, which a result of the new task will not have. */
  ownWarnings: Uint8Array;
}

export async function replan(input: Replanning): Promise<NextTask> {
  const { form, language } = input.replan;
  const parse = (bytes: Uint8Array, contentType?: string) =>
    parseJson(decodeText(unpack(bytes, language), { contentType, language }).text, language);
  const body = input.replan.bytes.length > 0 ? parse(input.replan.bytes, form.contentType) : {};
  const earlier = await read(input.upload);
  const stored = input.parentId === undefined ? parse(input.result) : fromJsonBytes(input.result);
  const result = isRecord(stored) && 'result' in stored ? stored.result : stored;
  checkResult(result, earlier.request, language);

  const replanned = deriveRequest(withPointsOf(result, earlier, language), result, body, language);
  const upload = {
    bytes: toJsonBytes(replanned.request),
    form: { contentType: 'application/json' },
    language,
  };
  const admitted = await admit({ upload, roads: input.roads, webhookHosts: input.webhookHosts }).catch(
    (error) => {
      throw error instanceof InputError ? relocateError(error, replanned) : error;
    },
  );
  const warnings = fromJsonBytes<Warning[]>(admitted.warnings).map((each) => relocate(each, replanned));
  const admission = {
    ...admitted,
    fingerprint: createHash('sha256')
      .update(`replan ${input.parentId}`)
      .update(input.replan.bytes)
      .digest('hex'),
    warnings: toJsonBytes([...replanned.warnings, ...warnings]),
  };
  return { upload, admission, gist: gistOf(replanned.replan), ownWarnings: toJsonBytes(replanned.warnings) };
}

/** A note on an entry that the replan added names its place there. */
function relocate(note: Warning, { request, replan: { add } }: Replanned): Warning {
  const [place, name, index] = /^(locations|employees)\[(\d+)\]/.exec(note.path) ?? [];
  if (!place) return note;
  const list = name === 'locations' ? name : 'employees';
  const key = keyOf(request[list]?.[Number(index)]?.id ?? '');
  const added = add?.[list]?.findIndex(({ id }) => keyOf(id) === key) ?? -1;
  return added < 0 ? note : { ...note, path: note.path.replace(place, `add.${list}[${added}]`) };
}

function relocateError({ kind, message, details }: InputError, replanned: Replanned): InputError {
  const moved = details.map((fault) => relocate(fault, replanned));
  return new InputError(
    kind,
    moved.length > 0 ? message.replace(details[0].path, moved[0].path) : message,
    moved,
  );
}
