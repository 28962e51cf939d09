export const ROUTER_NAMES = ['osrm', 'valhalla'] as const;
export type RouterName = (typeof ROUTER_NAMES)[number];

export const TRAVEL_SOURCES = ['estimate', 'matrix', ...ROUTER_NAMES] as const;
export type TravelSource = (typeof TRAVEL_SOURCES)[number];
