// Numbers new entries in turn with other processes, and prints each number once it is committed.
import { writeSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { Connection } from '../../src/sqlite/connection.ts';

const sql = new Connection(process.argv[2], { patienceMs: 60_000 });
sql.execute('PRAGMA synchronous = FULL; PRAGMA wal_autocheckpoint = 10');
for (let count = 0; count < 5000; count++) {
  const number = sql.transaction(() => {
    const number = sql.number('SELECT count(*) FROM entries');
    sql.run('INSERT INTO entries VALUES (:number, randomblob(20000))', { number });
    return number;
  });
  writeSync(1, `${number}\n`);
  // Lets the others have the lock.
  if (count % 10 === 0) await delay(5);
}
