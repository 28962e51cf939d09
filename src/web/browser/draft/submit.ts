import { type Api, ApiError, jsonBlob } from '../api/client.ts';
import type { Extensions, PlanningRequest, PlanningResult, TableSettings } from '../api/types.ts';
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
      ...(result && startingPlan(result, request)),
      extensions: { ...request.extensions, ...changes },
    }),
  );
}

/** Without the routes of anyone who has left the team: their visits are planned anew. */
function startingPlan({ routes, dropped_locations }: PlanningResult, { employees }: PlanningRequest) {
  const team = new Set(employees?.map(({ id }) => String(id)));
  return {
    initial_routes: routes.filter(({ employee_id: id }) => !employees || team.has(String(id))),
    initial_dropped_locations: dropped_locations,
  };
}
