import Type, { type Static, type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Reply } from './client.ts';
import { Failure, Refusal } from './errors.ts';

export const Figure = Type.Union([Type.Number(), Type.Null()]);
export const Grid = Type.Array(Type.Array(Figure));

/** A reader that gives a good reply's body, and else throws: the router's own refusal, where it is one. */
export function answerReader<Schema extends TSchema>(
  schema: Schema,
  readRefusal: (body: unknown) => Refusal | undefined,
): (reply: Reply) => Static<Schema> {
  const validator = Compile(schema);
  return ({ status, body }) => {
    const refusal = readRefusal(body);
    if (refusal) throw refusal;
    if (status !== 200) throw new Refusal(status === 404 ? 'unsupported' : 'other', `HTTP ${status}`);
    if (validator.Check(body)) return body as Static<Schema>;
    const [fault] = validator.Errors(body);
    throw new Failure(
      'garbled',
      body === undefined ? 'not JSON' : `${fault.instancePath} ${fault.message}`.trim(),
    );
  };
}
