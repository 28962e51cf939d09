// From a file and all that the planner did to it on the page, to what is sent.
import { type Api, ApiError, jsonBlob } from '../api/client.ts';
import type { Extensions, PlanningRequest, PlanningResult, Point, TableSettings } from '../api/types.ts';
import { say } from '../common/language.ts';
import { loadFinishedPlan } from '../plan/load.ts';
import { withMoves } from './customers/use-spots.ts';
import { withRulesOf } from './inherited.ts';
import type { Reading } from './reading/use-reading.ts';
import { type TeamEdits, withTeam } from './team/edits.ts';

export interface Edits {
  moves: Map<string, Point>;
  team: TeamEdits;
  rules: TableSettings;
  /** The task whose plan to start from. */
  earlier?: string;
  /** The `extensions` of the task that is replanned. */
  earlierRules?: Extensions;
}

export interface Submission {
  body: Blob;
  settings: TableSettings;
}

/** The request that the server read from the file, with the edits. Undefined if the file can go as it is. */
export async function amend(
  api: Api,
  { request, table }: Reading,
  edits: Edits,
): Promise<Submission | undefined> {
  if (!request) return undefined;
  const { earlier, earlierRules } = edits;
  const started = earlier ? withStartingPlan(request, await resultOf(api, earlier)) : request;
  const ruled = earlierRules ? withRulesOf(earlierRules, started, !!table?.is_list) : started;
  const amended = withTeam(withMoves(ruled, edits.moves), edits.team);
  if (amended === request) return undefined;
  // Whoever starts from an earlier plan wants it kept, unless they say otherwise.
  const stability = earlier &&
    !request.extensions?.stability && { stability_day: 'yes', stability_employee: 'yes' };
  return { body: jsonBlob(amended), settings: { ...stability, ...edits.rules } };
}

async function resultOf(api: Api, id: string): Promise<PlanningResult> {
  const plan = await loadFinishedPlan(api, id);
  if (!plan) throw new ApiError(say.draft.replanning.noPlanYet, 409);
  return plan.result;
}

/** Without the routes of anyone who has left the team: their visits are planned anew. */
function withStartingPlan(
  request: PlanningRequest,
  { routes, dropped_locations }: PlanningResult,
): PlanningRequest {
  const team = new Set(request.employees?.map(({ id }) => String(id)));
  return {
    ...request,
    initial_routes: routes.filter(({ employee_id: id }) => !request.employees || team.has(String(id))),
    initial_dropped_locations: dropped_locations,
  };
}
