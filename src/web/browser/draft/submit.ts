import { type Api, ApiError, jsonBlob } from '../api/client.ts';
import type { Extensions, TableSettings } from '../api/types.ts';
import type { Upload } from './upload.ts';

interface Draft {
  upload: Upload;
  table: TableSettings;
  /** Laid over the file's own `extensions`; `undefined` switches a rule off. */
  changes: Extensions;
  earlier?: string;
}

/** Sends the file as it is or, with changes, the request that the server reads from it. */
export async function submitDraft(
  api: Api,
  { upload, table, changes, earlier }: Draft,
): Promise<{ id: string }> {
  if (!earlier && Object.keys(changes).length === 0) return api.submit(upload.body, table);

  const { request, errors } = await api.validate(upload.body, table);
  if (!request) throw new ApiError('The task has faults.', 422, errors);
  const result = earlier ? await api.bestResult(earlier) : undefined;
  if (earlier && !result) throw new ApiError('The task to start from has no plan yet.', 409);

  return api.submit(
    jsonBlob({
      ...request,
      ...(result && { initial_routes: result.routes, initial_dropped_locations: result.dropped_locations }),
      extensions: { ...request.extensions, ...changes },
    }),
  );
}
