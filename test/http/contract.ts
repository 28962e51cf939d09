import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';

/** The document leaves room for new fields. A test must not: each field that is sent has to be in it. */
const closeObjects = (_key, value) =>
  value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;

/** Gives a function that holds a response to the server's own OpenAPI document. */
export async function loadContract(url) {
  const document = JSON.parse(await (await fetch(`${url}/openapi.json`)).text(), closeObjects);
  const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, 'api');
  const escapePart = (part) => encodeURIComponent(part.replaceAll('/', '~1'));

  return (method, response, body) => {
    const path = new URL(response.url).pathname.replace(/\/tasks\/[^/]+/, '/tasks/{id}');
    const answer = document.paths[path]?.[method]?.responses[response.status];
    expect(
      answer,
      `${method} ${path} documents ${response.status}: ${JSON.stringify(body)?.slice(0, 300)}`,
    ).toBeDefined();
    const type = response.headers.get('Content-Type')?.split(';')[0];
    if (!answer.content) return expect(type).toBeUndefined();
    expect(Object.keys(answer.content)).toContain(type);
    // A request comes back as it was sent, with whatever its sender put in it.
    if (type !== 'application/json' || response.url.endsWith('/request')) return;
    const place = ['paths', path, method, 'responses', String(response.status), 'content', type, 'schema'];
    const isValid = ajv.getSchema(`api#/${place.map(escapePart).join('/')}`);
    expect(isValid(body) ? [] : isValid.errors).toEqual([]);
  };
}
