/** Fails the task. The message is in the task's language, and never holds the router's address. */
export class RouterError extends Error {
  override name = 'RouterError';
}

/** What went wrong with a call, before it is put into words. */
export class Failure extends Error {
  constructor(
    readonly kind: 'unavailable' | 'silent' | 'refused' | 'garbled',
    detail: string,
  ) {
    super(detail);
  }
}

/** The router, or a proxy before it, ran out of time. A smaller call may not. */
export class Timeout extends Failure {}

/** A call has `too-many` pairs, or is `too-long` in bytes. */
export type RefusalReason = 'too-many' | 'too-long' | 'too-far' | 'no-way' | 'unsupported' | 'other';

/** The router understood the call and would not answer it. A smaller or plainer one may succeed. */
export class Refusal extends Failure {
  constructor(
    readonly reason: RefusalReason,
    detail: string,
  ) {
    super('refused', detail);
  }
}

export function isRefusal<Reason extends RefusalReason>(
  error: unknown,
  ...reasons: Reason[]
): error is Refusal & { reason: Reason } {
  return error instanceof Refusal && reasons.some((reason) => reason === error.reason);
}
