// The schema as plain data, for code that walks it.

export interface SchemaNode {
  /** TypeBox's own marks, which make its schemas fit even where they show none of the keywords below. */
  '~kind'?: string;
  '~unsafe'?: unknown;
  type?: string;
  title?: string;
  format?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  anyOf?: SchemaNode[];
  properties?: Record<string, SchemaNode>;
  required?: string[];
  /** A schema makes the object a map, whose keys are the user's own. */
  additionalProperties?: boolean | SchemaNode;
  items?: SchemaNode;
  maxItems?: number;
}

/** The schema of an object's field, also where the object is one branch of a union. */
export function fieldOf(schema: SchemaNode | undefined, key: string): SchemaNode | undefined {
  const { properties } = schema?.anyOf?.find((branch) => branch.properties) ?? schema ?? {};
  return properties && Object.hasOwn(properties, key) ? properties[key] : undefined;
}
