// Holds a normalised value to the schema. The entries of the top-level lists are validated one by one:
// that bounds the faults held at a time, and a list that no task uses is never compiled.
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { JsonType } from '../messages/en/shape.ts';
import { TEXTS, type Text } from '../messages/index.ts';
import type { Findings } from './findings.ts';
import { FORMATS } from './formats.ts';
import { isRecord, type Path, valueAt } from './path.ts';
import type { SchemaNode } from './schema/node.ts';
import { type PlanningRequest, requestSchema } from './schema/request.ts';

const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  messages: false,
  // Checking our own schema and optimising its code would cost every fresh process more than it saves.
  meta: false,
  validateSchema: false,
  code: { optimize: false },
  formats: {
    ...Object.fromEntries(Object.entries(FORMATS).map(([name, format]) => [name, format.accepts])),
    // A larger one that is no bigint was written as 1e20 is, or has lost its last digits already.
    int64: { type: 'number', validate: Number.isSafeInteger },
  },
});

const root: SchemaNode = requestSchema;
const lists = Object.entries(root.properties ?? {}).flatMap(([name, { items }]) =>
  items ? [{ name, items }] : [],
);
const validators = new Map<SchemaNode, ValidateFunction>();

/** Without what is checked apart: the entries of the top-level lists, and the cells of matrices. */
function outline(schema: SchemaNode): SchemaNode {
  if (schema.title === 'Matrix') return { type: 'array' };
  if (lists.some(({ items }) => items === schema.items)) return { ...schema, items: {} };
  if (!schema.properties) return schema;
  const properties = Object.entries(schema.properties).map(([key, field]) => [key, outline(field)]);
  return { ...schema, properties: Object.fromEntries(properties) };
}

export function validate(value: unknown, findings: Findings): asserts value is PlanningRequest {
  validatePart(value, root, [], findings);
  for (const { name, items } of lists) {
    const entries = valueAt(value, [name]);
    if (!Array.isArray(entries)) continue;
    for (const [index, entry] of entries.entries()) {
      validatePart(entry, items, [name, index], findings);
      if (name === 'locations' && isNowhere(entry))
        findings.fault([name, index, 'point'], TEXTS.shape.required('point'));
    }
  }
  findings.stopOnFaults();
}

const isNowhere = (location: unknown) =>
  isRecord(location) && !('point' in location || 'address' in location);

/** Leaves out the entries of any list of locations or employees. Faults go to `findings`, under `place`. */
export function validatePart(value: unknown, schema: SchemaNode, place: Path, findings: Findings): void {
  const validator = validators.get(schema) ?? ajv.compile(outline(schema));
  validators.set(schema, validator);
  if (validator(value)) return;
  let explained: string | undefined;
  for (const error of validator.errors ?? []) {
    // Ajv knows no bigint, and normalising leaves one only where it belongs.
    if (typeof error.data === 'bigint') continue;
    const isOtherBranch = /anyOf\/\d+\/type$/.test(error.schemaPath);
    // A union reports itself after its branches, and a wrong type also fails `enum`: the first fault is enough.
    const isRepeat = error.keyword !== 'required' && `${explained}/`.startsWith(`${error.instancePath}/`);
    if (isOtherBranch || (explained !== undefined && isRepeat)) continue;
    explained = error.instancePath;
    findings.fault([...place, ...pathOf(error)], explain(error));
  }
}

function pathOf({ instancePath, keyword, params }: ErrorObject): Path {
  const steps = instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (keyword === 'required') steps.push(params.missingProperty);
  return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

function explain({ keyword, params, data, instancePath, schema }: ErrorObject): Text {
  if ('comparison' in params && instancePath.endsWith('/lat')) return TEXTS.shape.latitude(data);
  switch (keyword) {
    case 'required':
      return TEXTS.shape.required(params.missingProperty);
    case 'format':
      return TEXTS.shape.form(params.format, data);
    case 'enum':
      return TEXTS.shape.oneOf(params.allowedValues, data);
    case 'minimum':
      return TEXTS.shape.atLeast(params.limit, data);
    case 'exclusiveMinimum':
      return TEXTS.shape.above(params.limit, data);
    case 'maximum':
      return TEXTS.shape.atMost(params.limit, data);
    case 'minItems':
      return TEXTS.shape.tooFewEntries(params.limit);
    case 'maxItems':
      return TEXTS.shape.tooManyEntries(params.limit, (data as unknown[]).length);
    case 'maxLength':
      return TEXTS.shape.tooLong(params.limit);
    case 'anyOf':
      return TEXTS.shape.type(
        (schema as { type?: JsonType }[]).flatMap((branch) => branch.type ?? []),
        data,
      );
    default:
      return TEXTS.shape.type([params.type], data);
  }
}
