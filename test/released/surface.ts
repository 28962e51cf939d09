// What a program may rely on, as lines of text. A later release may add lines, but must keep each of these.

const ALTERNATIVES = ['anyOf', 'oneOf', 'allOf'];

/** A field that is sent may never become required, and one that is answered may never become optional. */
function* describeSchema(name, schema, isSent) {
  if (schema.$ref) yield `${name}: ${schema.$ref.split('/').at(-1)}`;
  const values = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  for (const value of values ?? []) yield `${name}: ${JSON.stringify(value)}`;
  if (!values) for (const type of [schema.type ?? []].flat()) yield `${name}: ${type}`;
  for (const option of ALTERNATIVES.flatMap((key) => schema[key] ?? []))
    yield* describeSchema(name, option, isSent);
  if (schema.items) yield* describeSchema(`${name}[]`, schema.items, isSent);
  for (const [key, field] of Object.entries(schema.properties ?? {})) {
    const isRequired = schema.required?.includes(key) ?? false;
    yield `${name}.${key}`;
    if (isSent !== isRequired) yield `${name}.${key} is ${isSent ? 'optional' : 'always there'}`;
    yield* describeSchema(`${name}.${key}`, field, isSent);
  }
}

function* describeContent(name, { content = {} }, isSent) {
  yield name;
  for (const [type, { schema = {} }] of Object.entries(content)) {
    yield `${name} ${type}`;
    yield* describeSchema(`${name} body`, schema, isSent);
  }
}

function* describeApi({ paths, components }) {
  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { operationId: id, parameters, requestBody, responses }] of Object.entries(
      operations,
    )) {
      yield `${id} is ${method.toUpperCase()} ${path}`;
      for (const each of parameters)
        yield* describeSchema(`${id} ${each.in} ${each.name}`, each.schema, true);
      if (requestBody) yield* describeContent(`${id} takes`, requestBody, true);
      for (const [status, answer] of Object.entries(responses)) {
        yield* describeContent(`${id} gives ${status}`, answer, false);
      }
    }
  }
  for (const [name, schema] of Object.entries(components.schemas)) {
    yield* describeSchema(name, schema, name === 'PlanningRequest');
  }
}

function* describeMetrics(text) {
  for (const [, name, type] of text.matchAll(
    /^# TYPE (roundsman_\w+|nodejs_eventloop_lag_p99\w+) (\w+)$/gm,
  )) {
    yield `metric ${name} is a ${type}`;
  }
  for (const [, name, labels] of text.matchAll(/^(roundsman_\w+)\{(.*)\} /gm)) {
    for (const [pair, label] of labels.matchAll(/(\w+)="[^"]*"/g)) {
      yield `metric ${name} has ${['le', 'method', 'route', 'status'].includes(label) ? label : pair}`;
    }
  }
}

/** `url` is that of a running server, and `help(...words)` gives the command's help. */
export async function describeSurface({ url, help, library }): Promise<string[]> {
  const lines = [...describeApi(await (await fetch(`${url}/openapi.json`)).json())];
  lines.push(...describeMetrics(await (await fetch(`${url}/metrics`)).text()));
  for (const words of [[], ['serve'], ['solve']]) {
    const text = await help(...words, '--help');
    const command = /^Usage: (roundsman(?: \w+)?)/.exec(text)[1];
    lines.push(`command ${command}`);
    for (const [flag] of text.matchAll(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm))
      lines.push(`command ${command} ${flag}`);
  }
  lines.push(...Object.keys(library).map((name) => `export ${name}`));
  return [...new Set(lines)];
}
