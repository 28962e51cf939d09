/** `path` is a place in the request, such as `locations[3].time_window`, or empty for the whole of it. */
export interface Warning {
  path: string;
  message: string;
}

export type Fault = Warning;

export type InputErrorKind = 'unreadable' | 'too-large' | 'invalid';

/** A task that cannot be accepted. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly kind: InputErrorKind;
  readonly details: Fault[];

  constructor(kind: InputErrorKind, message: string, details: Fault[] = []) {
    super(message);
    this.kind = kind;
    this.details = details;
  }
}
