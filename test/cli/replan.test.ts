import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { weekTask } from '../http/tasks.ts';
import { scratchFolder } from '../support/folder.ts';
import { runCommand } from './run.ts';

test('each replan goes on from the request that the last one saved', async () => {
  const cwd = await scratchFolder();
  await writeFile(join(cwd, 'task.json'), JSON.stringify(weekTask()));
  await runCommand('solve task.json -o plan.json', { cwd });
  const input = JSON.stringify({ remove: { locations: ['shop-1'] } });
  await runCommand('replan task.json plan.json - --save-request task.json -o plan.json', { cwd, input });
  const { stdout, code } = await runCommand('replan task.json plan.json - --format ics', {
    cwd,
    input: '{"period": {}}',
  });
  expect(code).toBe(0);
  expect(stdout.match(/BEGIN:VEVENT/g)).toHaveLength(6);
  expect(stdout.match(/STATUS:CANCELLED/g)).toHaveLength(1);

  const refused = await runCommand('replan task.json task.json -', { cwd, input: '{}' });
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('result.routes')]);
});
