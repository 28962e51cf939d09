import pg from 'pg';
import { StoreFullError, StoreUnavailableError } from '../store.ts';

/**
 * The SQLSTATE classes in which the server is at fault, not the statement: connection, state of the
 * transaction (a standby, say), authorisation, missing database, deadlock, resources, lock, shutdown, system.
 */
const OUTAGE = /^(08|25|28|3D|40|53|55|57|58)/;
const DISK_FULL = '53100';

/** For a call to the driver and nothing else: any error that is not the server's reply is the network's. */
export async function reach<Value>(call: Promise<Value>): Promise<Value> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof pg.DatabaseError && !OUTAGE.test(error.code ?? '')) throw error;
    const isFull = error instanceof pg.DatabaseError && error.code === DISK_FULL;
    throw new (isFull ? StoreFullError : StoreUnavailableError)(describe(error), { cause: error });
  }
}

/** A wrong user, password or database, which waiting will not put right. */
export const isRefusal = ({ cause }: StoreUnavailableError): boolean =>
  cause instanceof pg.DatabaseError && /^(28|3D)/.test(cause.code ?? '');

/** A name with several addresses fails with one error for each, and no message of its own. */
function describe(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(describe).join('; ');
  return error instanceof Error ? error.message : String(error);
}
