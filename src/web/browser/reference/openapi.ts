// As much of OpenAPI 3.1 as the server's own document uses.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  maxItems?: number;
}

export interface Body {
  description?: string;
  content?: Record<string, { schema?: Schema }>;
}

export interface Operation {
  summary?: string;
  description?: string;
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema?: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

export interface OpenApi {
  info: { title: string; version: string; description?: string };
  components?: { securitySchemes?: Record<string, { scheme?: string; in?: string; name?: string }> };
  paths: Record<string, Record<string, Operation>>;
}

/** Puts in each `$ref`'s place what it points to, which is shared and not copied. */
export function dereference(document: OpenApi): OpenApi {
  const lookUp = (pointer: string): unknown =>
    pointer
      .split('/')
      .slice(1)
      .reduce<object>((parent, name) => Reflect.get(parent, name), document);
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    Object.values(node).forEach(visit);
    if ('$ref' in node && typeof node.$ref === 'string') {
      const target = lookUp(node.$ref);
      Object.assign(node, target, { ...node, $ref: undefined });
    }
  };
  visit(document);
  return document;
}

const alternativesOf = (schema: Schema) => schema.anyOf ?? schema.oneOf;

/** Such as `list of (integer | string)`. */
export function typeOf(schema: Schema): string {
  const values = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  const alternatives = alternativesOf(schema);
  if (alternatives) return [...new Set(alternatives.map(typeOf))].join(' | ');
  if (!schema.items) return [schema.type ?? 'any'].flat().join(' | ');
  const item = typeOf(schema.items);
  return `list of ${item.includes('|') ? `(${item})` : item}`;
}

export function limitsOf(schema: Schema): string {
  const limits = {
    default: schema.default,
    from: schema.minimum,
    over: schema.exclusiveMinimum,
    'up to': schema.maximum ?? schema.maxItems,
  };
  return Object.entries(limits)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${JSON.stringify(value)}`))
    .join(', ');
}

export interface Field {
  name: string;
  required?: boolean;
  schema: Schema;
}

/** The fields of an object, of a list's items, or of each alternative. */
export function fieldsOf(schema: Schema): Field[] {
  if (schema.items) return fieldsOf(schema.items);
  const own = Object.entries(schema.properties ?? {}).map(([name, field]) => ({
    name,
    required: schema.required?.includes(name),
    schema: field,
  }));
  return [...own, ...(alternativesOf(schema)?.flatMap(fieldsOf) ?? [])];
}
