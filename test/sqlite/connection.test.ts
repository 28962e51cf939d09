import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Connection } from '../../src/sqlite/connection.ts';
import { isSafeVersion } from '../../src/sqlite/driver.ts';
import { fileFaultOf } from '../../src/sqlite/faults.ts';
import { scratchFolder } from '../support/folder.ts';

function open(file = ':memory:') {
  const sql = new Connection(file);
  onTestFinished(() => sql.close());
  sql.execute('PRAGMA journal_mode = WAL; CREATE TABLE entries (number INTEGER, bytes BLOB)');
  return sql;
}

test('the SQLite in use cannot lose a commit to a checkpoint', () => {
  expect(['3.9.9', '3.45.1', '3.51.2', '3.51.3', '3.100.0'].filter(isSafeVersion)).toEqual([
    '3.51.3',
    '3.100.0',
  ]);
  expect(open().one('SELECT sqlite_version() AS version').version).toSatisfy(isSafeVersion);
});

test('a value that would be stored as something else is refused', () => {
  const sql = open();
  expect(() => sql.get('SELECT :name', { nmae: 'Ada' })).toThrow('no value for :name');
  expect(() => sql.get('SELECT :name', { name: 'A\0da' })).toThrow(':name holds a NUL');
});

test.for(['run', 'get', 'all'])('%s() tells a full file from a wrong statement, and rolls back', (method) => {
  const sql = open();
  sql.execute('PRAGMA max_page_count = 4');
  function faultOf(statement) {
    try {
      sql.transaction(() => {
        sql.run('INSERT INTO entries VALUES (1, NULL)');
        sql[method](statement);
      });
      return 'none';
    } catch (error) {
      return fileFaultOf(error);
    }
  }
  expect(faultOf('INSERT INTO entries VALUES (2, zeroblob(100000)) RETURNING number')).toBe('full');
  expect(faultOf('SELECT * FROM nowhere')).toBeUndefined();
  expect(sql.number('SELECT count(*) FROM entries')).toBe(0);
});

test('processes that write at once and are killed lose nothing that they confirmed', async () => {
  const file = join(await scratchFolder(), 'shared.sqlite');
  const sql = open(file);
  const confirmed = [];
  async function writeUntilKilled(count) {
    const script = fileURLToPath(new URL('./writer.ts', import.meta.url));
    const loader = new URL('../support/typescript.js', import.meta.url).href;
    const writer = spawn(process.execPath, ['--import', loader, script, file], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const own = [];
    createInterface(writer.stdout).on(
      'line',
      (line) => own.push(Number(line)) === count && writer.kill('SIGKILL'),
    );
    expect(await once(writer, 'close')).toEqual([null, 'SIGKILL']);
    confirmed.push(...own);
  }
  for (let round = 0; round < 3; round++) await Promise.all([20, 45, 70].map(writeUntilKilled));

  const stored = sql.all('SELECT number FROM entries ORDER BY number').map(({ number }) => number);
  expect(stored).toEqual(stored.map((_, index) => index));
  expect(new Set(confirmed).size).toBe(confirmed.length);
  expect(Math.max(...confirmed)).toBeLessThan(stored.length);
  expect(sql.one('PRAGMA integrity_check')).toEqual({ integrity_check: 'ok' });
});
