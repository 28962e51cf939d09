import { expect, test } from 'vitest';
import { readUpload } from '../../src/web/browser/draft/upload.ts';

test.each([
  ['task.txt', Buffer.from('\ufeff {}', 'utf16le'), 'json'],
  ['task.json', '// a note\n{}', 'json'],
  ['shops.txt', '\ufeffid;lat;lon', 'csv'],
  ['renamed.csv', 'PK\x03\x04', 'workbook'],
])('chooses the form for %s', async (name, content, kind) => {
  expect((await readUpload(name, new Blob([content]))).kind).toBe(kind);
});
