// The one place where lenient forms become clean ones. It copies a value along the schema, leaving out
// what is blank or unknown. What it cannot make sense of it passes on, for validation to name.

import { MESSAGES, TEXTS, type Text } from '../messages/index.ts';
import type { Findings } from './findings.ts';
import { FORMATS } from './formats.ts';
import { keyMeantBy } from './other-spellings.ts';
import { isRecord, type Path } from './path.ts';
import { fieldOf, type SchemaNode } from './schema/node.ts';

const FLAGS = new Map([
  ...['true', 'yes', '1', 'да', 'истина'].map((word) => [word, true] as const),
  ...['false', 'no', '0', 'нет', 'ложь'].map((word) => [word, false] as const),
]);

const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** `1,800` could be either 1800 or 1.8. */
const AMBIGUOUS_NUMBER = /^[+-]?[1-9]\d{0,2},\d{3}$/;

export function numberFromText(text: string): number | undefined {
  const trimmed = text.trim();
  return NUMBER.test(trimmed) && !AMBIGUOUS_NUMBER.test(trimmed)
    ? Number(trimmed.replace(',', '.'))
    : undefined;
}

const isBlank = (value: unknown): boolean =>
  value === null || value === undefined || (typeof value === 'string' && value.trim() === '');

/** Nothing, spelt out: a blank, or an object whose fields are all blank, as a form or a table gives. */
function isNothing(value: unknown, schema: SchemaNode): boolean {
  if (!isRecord(value)) return isBlank(value);
  const keys = Object.keys(value);
  const isBlankField = (key: string) => {
    const field = fieldOf(schema, key);
    return field !== undefined && isNothing(value[key], field);
  };
  return keys.length > 0 && keys.every(isBlankField);
}

export function normalise(value: unknown, schema: SchemaNode, path: Path, findings: Findings): unknown {
  if (typeof value === 'bigint' && schema.type !== 'array')
    return normaliseBigint(value, schema, path, findings);
  if (schema.anyOf) return normaliseUnion(value, schema.anyOf, path, findings);
  if (schema.type === 'object')
    return isRecord(value) ? normaliseObject(value, schema, path, findings) : value;
  if (schema.type === 'array') return normaliseList(value, schema, path, findings);
  return normaliseScalar(value, schema);
}

/** An id or a text keeps every digit. Elsewhere the nearest number will do. */
function normaliseBigint(value: bigint, schema: SchemaNode, path: Path, findings: Findings): unknown {
  if ((schema.anyOf ?? [schema]).some(({ format }) => format === 'int64')) return value;
  return normalise(schema.type === 'string' ? String(value) : Number(value), schema, path, findings);
}

function normaliseObject(value: Record<string, unknown>, schema: SchemaNode, path: Path, findings: Findings) {
  const { properties = {}, required = [], additionalProperties } = schema;
  if (typeof additionalProperties === 'object')
    return normaliseMap(value, additionalProperties, path, findings);
  const clean: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    if (!Object.hasOwn(properties, key)) {
      // The nearest key is slow to find, and is looked for only if the message is listed.
      const explain: Text = (language) =>
        MESSAGES[language].shape.unknownKey(key, keyMeantBy(key, Object.keys(properties), path));
      if (additionalProperties === false) findings.fault([...path, key], explain);
      else findings.warn([...path, key], explain);
      continue;
    }
    // A required object stays even when blank, so that the fault names the fields that it lacks.
    const isAbsent = required.includes(key) ? isBlank(value[key]) : isNothing(value[key], properties[key]);
    if (isAbsent || isEcho(properties[key])) continue;
    clean[key] = normalise(value[key], properties[key], [...path, key], findings);
  }
  return clean;
}

function normaliseMap(value: Record<string, unknown>, entry: SchemaNode, path: Path, findings: Findings) {
  const given = Object.entries(value).filter(([, field]) => !isBlank(field));
  return Object.fromEntries(
    given.map(([key, field]) => [key, normalise(field, entry, [...path, key], findings)]),
  );
}

/** A field that a result has and that is only allowed back, so it has no type. */
const isEcho = (schema: SchemaNode): boolean => !schema.type && !schema.anyOf;

function normaliseList(value: unknown, schema: SchemaNode, path: Path, findings: Findings): unknown {
  const { items = {}, maxItems = Infinity, title } = schema;
  if (title === 'Matrix') return value;
  const list = Array.isArray(value) ? value : [value];
  if (list.length > maxItems) findings.refuse(path, TEXTS.shape.tooManyEntries(maxItems, list.length));
  const holdsNames = items.type === 'string' || items.anyOf !== undefined;
  // A lone name or object stands for a list of one.
  if (!Array.isArray(value) && !holdsNames && !isRecord(value)) return value;
  const entries = holdsNames ? list.filter((entry) => !isBlank(entry)) : list;
  const clean = Array.from(entries, (entry, index) => normalise(entry, items, [...path, index], findings));
  return title === 'Ring' ? closeRing(clean) : clean;
}

function closeRing(corners: unknown[]): unknown[] {
  const [first, last] = [corners[0], corners.at(-1)];
  const isOpen =
    Array.isArray(first) && Array.isArray(last) && (first[0] !== last[0] || first[1] !== last[1]);
  return isOpen ? [...corners, first] : corners;
}

/** The branches of a union differ in type. Free text, such as an id, stays text even if it is all digits. */
function normaliseUnion(value: unknown, branches: SchemaNode[], path: Path, findings: Findings): unknown {
  const branchOf = (type: string) => branches.find((branch) => branch.type === type);
  if (typeof value === 'object') {
    const branch = (isRecord(value) && branchOf('object')) || branchOf('array');
    return branch ? normalise(value, branch, path, findings) : value;
  }
  const textBranch = branchOf('string');
  const takesNumbers = branchOf('number') ?? branchOf('integer');
  if (typeof value !== 'string') {
    return !takesNumbers && textBranch?.format ? normaliseScalar(value, textBranch) : value;
  }
  if (!textBranch) return numberFromText(value) ?? value;
  const text = tidyText(value, textBranch);
  return takesNumbers && textBranch.format ? (numberFromText(text) ?? text) : text;
}

function normaliseScalar(value: unknown, schema: SchemaNode): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  if (schema.type === 'boolean') return FLAGS.get(String(value).trim().toLowerCase()) ?? value;
  if (schema.type === 'string') return tidyText(String(value), schema);
  return typeof value === 'string' ? (numberFromText(value) ?? value) : value;
}

function tidyText(text: string, schema: SchemaNode): string {
  if (schema.format) return FORMATS[schema.format].tidy(text.trim());
  return schema.enum?.find((choice) => choice.toLowerCase() === text.trim().toLowerCase()) ?? text;
}
