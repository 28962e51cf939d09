import { type TObject, type TSchema, Type } from 'typebox';
import { resultSchema } from '../planning/result.ts';
import { requestSchema } from '../request/schema/request.ts';
import { statusSchema } from '../tasks/status.ts';
import { VERSION } from '../version.ts';
import { type Answer, type Content, type Endpoint, json } from './endpoint.ts';
import { errorSchema } from './schemas.ts';

const NAMED_SCHEMAS = new Map<TSchema, string>([
  [requestSchema, 'PlanningRequest'],
  [resultSchema, 'PlanningResult'],
  [statusSchema, 'Status'],
  [errorSchema, 'Error'],
]);

export const commonQuerySchema = Type.Object({
  lang: Type.Optional(
    Type.String({ description: 'A locale such as ru_RU. Russian and English are spoken.' }),
  ),
});

const refusals = (descriptions: Record<number, string>): Record<string, Answer> =>
  mapValues(descriptions, (description) => json(description, errorSchema));

const OF_ALL = refusals({
  400: 'The query is wrong, or the body cannot be read.',
  403: "The server has no keys, and another site's page sent the request.",
  500: 'The server failed.',
});
const OF_KEYED = refusals({
  401: 'The key is missing or unknown.',
  402: 'The key is banned.',
  503: 'The store, a road router that the answer needs, or room for a large body is not available.',
});
const OF_ONE_TASK = refusals({ 404: "The task is unknown or another key's, or has no such employee." });
const OF_BODIES = refusals({
  408: 'A large body stopped coming.',
  413: 'The body, or the task in it, is too large.',
  415: 'The Content-Encoding is not known.',
  422: 'The body is not valid: `details` has each fault and its place.',
  429: 'The key is over its rate or its backlog: see Retry-After.',
});

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

const describeContent = (content: Content) =>
  mapValues(content, (schema) => (schema === true ? {} : { schema }));

function describeQuery({ properties }: TObject) {
  return Object.entries<object>(properties).map(([name, { ...schema }]) => ({
    name,
    in: 'query',
    description: 'description' in schema ? schema.description : undefined,
    schema,
  }));
}

function describeOperation({ name, summary, path, open, query, headers = {}, body, answers }: Endpoint) {
  const namesTask = path.includes('{id}');
  const text = { type: 'string' };
  const implied = {
    ...OF_ALL,
    ...(!open && OF_KEYED),
    ...(namesTask && OF_ONE_TASK),
    ...(body && OF_BODIES),
  };
  return {
    operationId: name,
    summary,
    security: open ? [] : undefined,
    parameters: [
      ...(namesTask ? [{ name: 'id', in: 'path', required: true, schema: text }] : []),
      ...(query ? describeQuery(query) : []),
      ...(open ? [] : describeQuery(commonQuerySchema)),
      ...Object.entries(headers).map(([name, description]) => ({
        name,
        in: 'header',
        description,
        schema: text,
      })),
    ],
    requestBody: body && { required: true, content: describeContent(body) },
    responses: mapValues<Answer, object>({ ...implied, ...answers }, ({ description, content }) => ({
      description,
      content: content && describeContent(content),
    })),
  };
}

/** As JSON text. A named schema is written out once, and referred to elsewhere. */
export function writeOpenApi(endpoints: Endpoint[]): string {
  const paths: Record<string, object> = {};
  for (const each of endpoints)
    paths[each.path] = { ...paths[each.path], [each.method]: describeOperation(each) };
  const schemas = Object.fromEntries([...NAMED_SCHEMAS].map(([schema, name]) => [name, { ...schema }]));
  const document = {
    openapi: '3.1.0',
    info: {
      title: 'Roundsman',
      version: VERSION,
      description: 'Plans recurring field visits. Submit a task, poll its status, and fetch the plan.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    security: [{ apikey: [] }, { bearer: [] }],
    paths,
    components: {
      schemas,
      securitySchemes: {
        apikey: { type: 'apiKey', in: 'query', name: 'apikey' },
        bearer: { type: 'http', scheme: 'bearer' },
      },
    },
  };
  return JSON.stringify(document, (_key, value) => {
    const name = NAMED_SCHEMAS.get(value);
    return name ? { $ref: `#/components/schemas/${name}` } : value;
  });
}
