// The queue's writes. Each runs on the writing thread, inside a transaction.

import type { Connection } from '../../sqlite/connection.ts';
import type { QueueEntry } from '../queue.ts';
import type { Lane } from '../record.ts';

export interface Lock {
  id: string;
  lock: string;
}

export function addEntry(sql: Connection, entry: QueueEntry): void {
  sql.run('INSERT INTO queue (id, lane, turn) VALUES (:id, :lane, :turn) ON CONFLICT DO NOTHING', entry);
}

export function lockEntry(sql: Connection, lane: Lane, lockMs: number): Lock | undefined {
  return sql.get<Lock>(
    `UPDATE queue SET lock = hex(randomblob(16)), locked_until = :now + :lockMs
     WHERE sequence = (
       SELECT sequence FROM queue WHERE lane = :lane AND locked_until <= :now ORDER BY turn, sequence LIMIT 1
     )
     RETURNING id, lock`,
    { lane, lockMs, now: Date.now() },
  );
}

export function renewLock(sql: Connection, lock: Lock, lockMs: number): void {
  const until = Date.now() + lockMs;
  sql.run('UPDATE queue SET locked_until = :until WHERE id = :id AND lock = :lock', { ...lock, until });
}

export function unlockEntry(sql: Connection, lock: Lock): void {
  sql.run('UPDATE queue SET lock = NULL, locked_until = 0 WHERE id = :id AND lock = :lock', lock);
}

export function deleteEntry(sql: Connection, lock: Lock): void {
  sql.run('DELETE FROM queue WHERE id = :id AND lock = :lock', lock);
}
