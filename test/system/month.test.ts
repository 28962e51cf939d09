import { execFile } from 'node:child_process';
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ownServer } from '../http/client.ts';
import { scratchFolder } from '../support/folder.ts';

test("the commands of the manual's month run, and do what it says", async () => {
  const [{ url }, cwd] = await Promise.all([ownServer(), scratchFolder()]);
  await cp(new URL('../../examples', import.meta.url), join(cwd, 'examples'), { recursive: true });
  const page = await readFile(new URL('../../docs/month.md', import.meta.url), 'utf8');
  const script = [...page.matchAll(/```sh\n(.*?)```/gs)].map(([, commands]) => commands).join('');
  const commands = script.replace('http://127.0.0.1:8080', url);
  const { stdout } = await promisify(execFile)('bash', ['-ec', commands], { cwd });

  const changes = (count) => expect.stringMatching(`^SOLVED, changes: ${count}$`);
  expect(stdout.trim().split('\n')).toEqual([
    ...['0', '[1-9]\\d?', '[1-9]', '[1-9]', '[1-9]', '[1-9]', '18\\d'].map(changes),
    '7 versions of Berlin',
  ]);
  expect(await readFile(join(cwd, 'rep-north.ics'), 'utf8')).toContain('BEGIN:VEVENT');
});
