// The order of the code. `npm run lint` holds every import to it, those of types included.

/**
 * From top to bottom. A part imports only from itself and from lower rows, so the parts of one row know
 * nothing of each other. A file belongs to the longest path here that holds it.
 */
export const LAYERS = [
  ['src/cli', 'src/index.ts', 'src/web'],
  ['src/service.ts'],
  ['src/http'],
  ['src/tasks'],
  ['src/planning'],
  ['src/geocoding'],
  ['src/exports', 'src/travel', 'src/pool'],
  ['src/replan', 'src/sheets'],
  ['src/request', 'src/telemetry'],
  ['src/messages', 'src/settings', 'src/sqlite', 'src/json.ts', 'src/version.ts'],

  ['solver/index.ts'],
  ['solver/compile', 'solver/finish', 'solver/report'],
  ['solver/search/rounds'],
  ['solver/search/annealing'],
  ['solver/search/sketch'],
  ['solver/search/construction', 'solver/search/moves'],
  ['solver/search/insertion'],
  ['solver/solution'],
  ['solver/timing'],
  ['solver/rules'],
  ['solver/state'],
  ['solver/model'],
];

/** From outside one of these folders, only the listed files may be imported. */
export const DOORS: Record<string, string[]> = {
  solver: ['solver/index.ts', 'solver/model/index.ts', 'solver/report/index.ts'],
};
