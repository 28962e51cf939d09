import { FieldList, Fold, Prose } from './field-list.tsx';
import type { Body, OpenApi, Operation } from './openapi.ts';

export function Operations({ document: { info, paths, components } }: { document: OpenApi }) {
  const keyPlaces = Object.values(components?.securitySchemes ?? {}).map(({ scheme, name, in: place }) =>
    scheme ? `an \`Authorization\` header of the ${scheme} scheme` : `the ${place} parameter \`${name}\``,
  );
  return (
    <main class="narrow reference">
      <h1>
        {info.title} <span class="badge">{info.version}</span>
      </h1>
      <Prose text={info.description} />
      <Prose text={`An API key goes in ${keyPlaces.join(', or in ')}.`} />
      <div class="card">
        {Object.entries(paths).flatMap(([path, methods]) =>
          Object.entries(methods).map(([method, operation]) => (
            <Fold
              key={method + path}
              summary={
                <>
                  <span class={`method ${method}`}>{method.toUpperCase()}</span> <code>{path}</code>
                  <span class="hint">{operation.summary}</span>
                </>
              }
            >
              <OperationDetail {...operation} />
            </Fold>
          )),
        )}
      </div>
    </main>
  );
}

function OperationDetail({ description, parameters = [], requestBody, responses }: Operation) {
  const parameterFields = parameters.map(({ name, required, schema, ...parameter }) => ({
    name: `${name} (${parameter.in})`,
    required,
    schema: { ...schema, description: parameter.description ?? schema?.description },
  }));
  return (
    <div class="operation">
      <Prose text={description} />
      {requestBody && (
        <>
          <h2>Body</h2>
          <Prose text={requestBody.description} />
          <FieldList fields={contentOf(requestBody)} />
        </>
      )}
      {parameters.length > 0 && <h2>Parameters</h2>}
      <FieldList fields={parameterFields} />
      <h2>Answers</h2>
      {Object.entries(responses).map(([status, response]) => (
        <div key={status} class="answer">
          <strong>{status}</strong>
          <div>
            <Prose text={response.description} />
            <FieldList fields={contentOf(response)} />
          </div>
        </div>
      ))}
    </div>
  );
}

function contentOf({ content = {} }: Body) {
  return Object.entries(content).map(([name, { schema = {} }]) => ({ name, schema }));
}
