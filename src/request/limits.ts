/** What one task may hold. */
export const LIMITS = {
  bodyBytes: 128 * 1024 * 1024,
  nesting: 32,
  /** JSON objects and lists in one body. */
  containers: 3_000_000,
  locations: 20_000,
  visits: 200_000,
  employees: 1000,
  days: 366,
  intervalDays: 3660,
  /** Entries in a list that has no limit of its own. */
  listLength: 1000,
  windows: 100,
  openingHoursLength: 1000,
  runs: 1000,
  loadNames: 8,
  breaksPerEmployee: 10,
  zones: 5000,
  corners: 100_000,
  avoidedZones: 100,
  avoidedCorners: 300,
  /** Characters in an id, a tag or a tag pattern. */
  nameLength: 1000,
  /** Instructions that all the tag patterns compile to. */
  patternSize: 200_000,
  /** Those instructions times the characters of the locations' distinct tags. */
  patternWork: 300_000_000,
  urlLength: 2000,
  searches: 1000,
  expressionLength: 2000,
  expressionNesting: 32,
  // The magnitudes below keep every product of them finite.
  amount: 1e15,
  factor: 1e6,
  count: 1e9,
  seconds: 3_153_600_000,
  matrixCell: 1e12,
  metric: 1e100,
} as const;
