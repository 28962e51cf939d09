import { Ajv, type ErrorObject } from 'ajv';
import type { Request } from 'express';
import type { Static, TObject } from 'typebox';
import type { Messages } from '../messages/index.ts';
import { HttpError } from './errors.ts';

const ajv = new Ajv({ allErrors: true, coerceTypes: true, verbose: true });

/** It never repeats the value, which might be a key. */
function describe({ data, parentSchema = {} }: ErrorObject, say: Messages['http']): string {
  if (Array.isArray(data)) return say.repeatedParameter;
  if (parentSchema.type === 'integer')
    return say.expected(say.wholeNumber(parentSchema.minimum, parentSchema.maximum));
  return say.expected((parentSchema.enum ?? [true, false]).join(' | '));
}

/** Gives a function that reads the schema's parameters. An empty one counts as absent; others are ignored. */
export function createQueryReader<Query extends TObject>(schema: Query) {
  const isValid = ajv.compile<Static<Query>>(schema);
  return (request: Request, say: Messages['http']): Static<Query> => {
    const given = Object.entries(request.query);
    const query = Object.fromEntries(
      given.filter(([name, value]) => Object.hasOwn(schema.properties, name) && value !== ''),
    );
    if (isValid(query)) return query;
    const faults = isValid.errors ?? [];
    const details = faults.map((fault) => ({
      path: fault.instancePath.slice(1),
      message: describe(fault, say),
    }));
    throw new HttpError(400, say.badQuery, { details });
  };
}
