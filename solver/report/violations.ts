// The hard rules that a visit can break. Only a pinned visit ever does.

export const VIOLATIONS = [
  'REQUIRED_TAGS',
  'ZONES',
  'INCOMPATIBLE_LOAD_TYPES',
  'INCOMPATIBLE_ZONES',
  'CAPACITY',
  'HARD_WINDOW',
  'BASE_HARD_WINDOW',
  'SERVICE_BEFORE_ARRIVAL',
  'UNREACHABLE',
  'EDGE_LIMIT',
  'RIDE_LIMIT',
  'BETWEEN_DAYS_EDGE_LIMIT',
  'NOT_A_WORKING_DAY',
  'SHIFT_START',
  'SHIFT_FINISH',
  'SHIFT_DURATION',
  'RUNS_INTO_NEXT_DAY',
  'MAX_RUNS',
  'BREAK',
  'DAY_NOT_ALLOWED',
  'MANDATORY_DAY',
  'VISIT_ORDER',
  'MAX_VISITORS',
  'BASE_EMPLOYEE_LIMIT',
  'PRIORITY',
  'PIN',
] as const;

export type Violation = (typeof VIOLATIONS)[number];
