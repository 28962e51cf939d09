// A rule that says when some fields can have no effect, and why.
import type { Scenario } from '../../../solver/model/index.ts';
import type { Text } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { isRecord, type Path, valueAt } from '../path.ts';
import { fieldOf, type SchemaNode } from '../schema/node.ts';
import type { PlanningRequest } from '../schema/request.ts';

/** What the rules need to know of the task as a whole. */
export interface Facts {
  request: PlanningRequest;
  scenario: Scenario;
  hasExpressions: boolean;
  hasLoadRules: boolean;
}

export interface IdleRule<Subject> {
  /** Dotted paths, parted by spaces. */
  fields: string;
  when(subject: Subject, facts: Facts): boolean;
  because: Text;
}

/** Makes a check that warns of each given field once, by the first rule that applies to it. */
export function idleCheck<Subject>(schema: SchemaNode, rules: IdleRule<Subject>[]) {
  const checks = rules.flatMap((rule) =>
    rule.fields.split(/\s+/).map((field) => {
      const steps = field.split('.');
      return { rule, field, steps, fieldSchema: steps.reduce<SchemaNode | undefined>(fieldOf, schema) };
    }),
  );
  return (
    given: Record<string, unknown>,
    subject: Subject,
    path: Path,
    facts: Facts,
    findings: Findings,
  ): void => {
    const warned: string[] = [];
    for (const { rule, field, steps, fieldSchema } of checks) {
      if (!(steps[0] in given) || isNeutral(valueAt(given, steps), fieldSchema)) continue;
      if (warned.includes(field) || !rule.when(subject, facts)) continue;
      warned.push(field);
      findings.warn([...path, ...steps], rule.because);
    }
  };
}

/** Many clients spell out defaults and empty lists. Those ask for nothing, so nothing is lost on them. */
function isNeutral(value: unknown, schema: SchemaNode | undefined): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (isRecord(value))
    return Object.entries(value).every(([key, field]) => isNeutral(field, fieldOf(schema, key)));
  return value === undefined || value === (schema?.default ?? schema?.anyOf?.[0].default);
}
