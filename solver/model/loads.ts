/** Amounts by the names that the request gives them. */
export type Amounts = ReadonlyMap<string, number>;

/** The share by which a named load may pass its limit: 0.1 and 0.2 must fit in 0.3. */
export const LOAD_TOLERANCE = 1e-9;
