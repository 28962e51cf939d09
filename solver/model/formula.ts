// A parsed cost or payout expression, and its value.

export const FORMULA_VARIABLES = [
  'duration_h',
  'transit_h',
  'service_h',
  'waiting_h',
  'distance_km',
  'locations',
  'stops',
  'unique_stops',
  'runs',
  'total_units',
  'total_custom_value',
  'max_custom_value',
  'start_route_time_s',
] as const;

export const FORMULA_FUNCTIONS = {
  min: Math.min,
  max: Math.max,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  abs: Math.abs,
} satisfies Record<string, (...values: number[]) => number>;

const OPERATORS = {
  '|': (left, right) => Number(left !== 0 || right !== 0),
  '&': (left, right) => Number(left !== 0 && right !== 0),
  '<': (left, right) => Number(left < right),
  '<=': (left, right) => Number(left <= right),
  '>': (left, right) => Number(left > right),
  '>=': (left, right) => Number(left >= right),
  '=': (left, right) => Number(left === right),
  '!=': (left, right) => Number(left !== right),
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0 ? 0 : left / right),
} satisfies Record<string, (left: number, right: number) => number>;

export type FormulaVariable = (typeof FORMULA_VARIABLES)[number];
export type FormulaFunction = keyof typeof FORMULA_FUNCTIONS;
export type FormulaOperator = keyof typeof OPERATORS;
export type FormulaScope = Record<FormulaVariable, number>;

export type Formula =
  | { kind: 'number'; value: number }
  | { kind: 'variable'; name: FormulaVariable }
  | { kind: 'unary'; operator: '-' | '!'; operand: Formula }
  | { kind: 'binary'; operator: FormulaOperator; left: Formula; right: Formula }
  | { kind: 'call'; name: FormulaFunction; operands: Formula[] };

/** Keeps every price finite, whatever an expression multiplies. */
const LARGEST_VALUE = 1e15;

export function evaluateFormula(formula: Formula | undefined, scope: FormulaScope): number {
  const value = formula ? evaluate(formula, scope) : 0;
  return Number.isNaN(value) ? 0 : Math.max(-LARGEST_VALUE, Math.min(LARGEST_VALUE, value));
}

function evaluate(formula: Formula, scope: FormulaScope): number {
  switch (formula.kind) {
    case 'number':
      return formula.value;
    case 'variable':
      return scope[formula.name];
    case 'unary': {
      const value = evaluate(formula.operand, scope);
      return formula.operator === '-' ? -value : Number(value === 0);
    }
    case 'binary':
      return OPERATORS[formula.operator](evaluate(formula.left, scope), evaluate(formula.right, scope));
    case 'call': {
      const apply: (...values: number[]) => number = FORMULA_FUNCTIONS[formula.name];
      return apply(...formula.operands.map((operand) => evaluate(operand, scope)));
    }
  }
}
