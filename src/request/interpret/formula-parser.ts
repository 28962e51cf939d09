// Parses a cost or payout expression by recursive descent. Nothing in it is ever run as JavaScript.
import {
  FORMULA_FUNCTIONS,
  FORMULA_VARIABLES,
  type Formula,
  type FormulaFunction,
  type FormulaOperator,
} from '../../../solver/model/index.ts';
import { TEXTS, type Text } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { LIMITS } from '../limits.ts';
import type { Path } from '../path.ts';

const TOKEN = /\d+\.?\d*|\.\d+|[\p{L}_][\p{L}\d_]*|[<>!]=|\S/gu;
const PRECEDENCE: FormulaOperator[][] = [
  ['|'],
  ['&'],
  ['<', '<=', '>', '>=', '=', '!='],
  ['+', '-'],
  ['*', '/'],
];

const isFunction = (name: string): name is FormulaFunction => Object.hasOwn(FORMULA_FUNCTIONS, name);

class Malformed extends Error {
  readonly text: Text;

  constructor(text: Text) {
    super(text('en'));
    this.text = text;
  }
}

export function parseFormula(
  source: string | undefined,
  path: Path,
  findings: Findings,
): Formula | undefined {
  if (source === undefined) return undefined;
  try {
    return new Parser(source).whole();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    findings.fault(path, error.text);
    return undefined;
  }
}

class Parser {
  private readonly tokens: RegExpExecArray[];
  private position = 0;

  constructor(source: string) {
    this.tokens = [...source.toLowerCase().matchAll(TOKEN)];
  }

  whole(): Formula {
    const formula = this.binary(0, 0);
    if (this.position < this.tokens.length) throw this.unexpected();
    return formula;
  }

  private binary(level: number, depth: number): Formula {
    if (level === PRECEDENCE.length) return this.operand(depth);
    let left = this.binary(level + 1, depth);
    for (let operator = this.take(PRECEDENCE[level]); operator; operator = this.take(PRECEDENCE[level])) {
      left = { kind: 'binary', operator, left, right: this.binary(level + 1, depth) };
    }
    return left;
  }

  private operand(depth: number): Formula {
    if (depth > LIMITS.expressionNesting)
      throw new Malformed(TEXTS.faults.expressionTooDeep(LIMITS.expressionNesting));
    const operator = this.take(['-', '!'] as const);
    if (operator) return { kind: 'unary', operator, operand: this.operand(depth + 1) };
    const variable = this.take(FORMULA_VARIABLES);
    if (variable) return { kind: 'variable', name: variable };
    if (this.take(['('])) {
      const inner = this.binary(0, depth + 1);
      this.expect(')');
      return inner;
    }
    const token = this.tokens[this.position]?.[0] ?? '';
    if (!/^(?:\.?\d|[\p{L}_])/u.test(token)) throw this.unexpected();
    this.position++;
    if (/^[\d.]/.test(token)) return { kind: 'number', value: Number(token) };
    if (!isFunction(token)) throw new Malformed(TEXTS.faults.unknownName(token));
    return this.call(token, depth + 1);
  }

  private call(name: FormulaFunction, depth: number): Formula {
    this.expect('(');
    const operands = [this.binary(0, depth)];
    while (this.take([','])) operands.push(this.binary(0, depth));
    this.expect(')');
    if (operands.length > 1 && name !== 'min' && name !== 'max')
      throw new Malformed(TEXTS.faults.oneOperandOnly(name));
    return { kind: 'call', name, operands };
  }

  private take<Token extends string>(choices: readonly Token[]): Token | undefined {
    const taken = choices.find((choice) => choice === this.tokens[this.position]?.[0]);
    if (taken) this.position++;
    return taken;
  }

  private expect(token: string): void {
    if (!this.take([token])) throw this.unexpected();
  }

  private unexpected(): Malformed {
    const token = this.tokens.at(this.position);
    return new Malformed(
      token ? TEXTS.faults.unexpectedToken(token[0], token.index + 1) : TEXTS.faults.expressionCutOff,
    );
  }
}
