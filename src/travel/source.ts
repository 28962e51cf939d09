import { ROUTER_NAMES } from '../settings/router.ts';

export const TRAVEL_SOURCES = ['estimate', 'matrix', ...ROUTER_NAMES] as const;
export type TravelSource = (typeof TRAVEL_SOURCES)[number];
