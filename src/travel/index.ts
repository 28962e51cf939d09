// Gives a task its legs. Call these from a worker thread: they parse large answers and wait on a file.
export type { TravelHost } from './host.ts';
export { travelWarnings } from './modes.ts';
export { type PreparedTravel, prepareTravel, travelWithoutRouter } from './prepare.ts';
export { settleOnRealLegs } from './real-legs.ts';
export { RouterError } from './routers/errors.ts';
export { TRAVEL_SOURCES, type TravelSource } from './source.ts';
