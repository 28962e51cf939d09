// An error loses its class and its fields between threads, so it travels as plain data.
import { InputError } from '../request/input-error.ts';

export type Fault = Pick<Error, 'name' | 'message' | 'stack'> & {
  input?: Pick<InputError, 'kind' | 'details'>;
};

export function describeFault(thrown: unknown): Fault {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const input = error instanceof InputError ? { kind: error.kind, details: error.details } : undefined;
  return { name: error.name, message: error.message, stack: error.stack, input };
}

export function reviveFault({ name, message, stack, input }: Fault): Error {
  if (input) return new InputError(input.kind, message, input.details);
  return Object.assign(new Error(message), { name, stack });
}

/** For the errors that come back from a thread with only their name. */
export const isNamed = (error: unknown, name: 'RouterError' | 'UnknownEmployeeError'): error is Error =>
  error instanceof Error && error.name === name;
