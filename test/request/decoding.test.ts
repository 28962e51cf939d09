import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LIMITS, readTask } from '../../src/request/index.ts';
import { refusalOf, SHOP, week } from './support.ts';

const read = (body, contentType?) => readTask(Buffer.from(body), { contentType, language: 'en' });
const refuse = (body, contentType?) => refusalOf(() => read(body, contentType));
const titled = (title) => JSON.stringify(week({ [`${SHOP}.title`]: title }), null, 2);
const titleOf = ({ scenario }) => scenario.locations[1].labels.title;

describe('encodings', () => {
  const text = titled('Café «Берёзка» "[{" \\');
  const utf16 = (source) => Buffer.from(source, 'utf16le');

  test.each([
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE without one', utf16(text)],
    ['UTF-16BE without one', utf16(text).swap16(), 'application/json; charset=utf-16'],
    ['a mark against the declared charset', `\ufeff${text}`, 'text/plain; charset=iso-8859-1'],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['gzip', gzipSync(text)],
    ['gzipped UTF-16', gzipSync(utf16(`\ufeff${text}`))],
    ['plain text', text, 'text/plain'],
    ["curl's form type", text, 'application/x-www-form-urlencoded'],
  ])('%s reads as the clean form', (_, body, contentType?) => {
    expect(read(body, contentType)).toEqual(read(text));
  });

  describe.each([
    ['windows-1251', '\xc0\xef\xf2\xe5\xea\xe0 \xb91', 'Аптека №1'],
    ['windows-1252', 'Gr\xf6\xdfe \x96 Caf\xe9 \x80', 'Größe – Café €'],
  ])('%s', (charset, bytes, title) => {
    const body = Buffer.from(titled(bytes), 'latin1');

    test('is read silently where it is declared', () => {
      const accepted = read(body, `application/json; Charset="${charset}"`);
      expect([titleOf(accepted), accepted.warnings]).toEqual([title, []]);
    });

    test('is guessed with a warning where it is not', () => {
      const accepted = read(body, 'application/json; charset=utf-8');
      expect(titleOf(accepted)).toBe(title);
      expect(accepted.warnings).toEqual([{ path: '', message: expect.stringContaining(charset) }]);
    });
  });
});

describe('a body that cannot be read', () => {
  test.each([
    ['a trailing comma', '{\n  "a": [1, 2,]\n}', 'line 2, column 14'],
    ['a missing comma', '{"a": 1\r\n "b": 2}', 'line 2, column 2'],
    ['single quotes', '{"a": \'b\'}', 'line 1, column 7'],
    ['a comment', '{\n\n// note\n}', 'line 3, column 1'],
    ['NaN', '{"a": NaN}', '"NaN}" at line 1, column 7'],
    ['a bad escape', '{"a": "C:\\x"}', 'line 1, column 10'],
    ['a line break in a string', '{"a": "b\nc"}', 'line 1, column 9'],
    ['a second value', '{} {}', 'line 1, column 4'],
    ['a stray byte in UTF-8', Buffer.from('["Wei\xc3\x9fe",\n"Caf\xe9"]', 'latin1'), 'line 2, column 5'],
    ['nothing', ' \n', 'empty'],
    ['nesting 10,000 deep', `${'['.repeat(10_000)}${']'.repeat(10_000)}`, 'limit of 32 levels'],
    ['cut-off gzip', gzipSync(titled('a')).subarray(0, 60), 'gzip'],
  ])('%s', (_, body, place) => {
    expect(refuse(body)).toMatchObject({ kind: 'unreadable', message: expect.stringContaining(place) });
  });

  test('a body cut off anywhere names a place', () => {
    const text = titled('a "quoted" name');
    for (let length = 1; length < text.length; length++) {
      expect(refuse(text.slice(0, length)).message).toMatch(/line \d+, column \d+/);
    }
    expect(refuse(text.slice(0, -1)).message).toContain('cut off');
  });

  test('an unknown charset is named', () => {
    expect(refuse('{}', 'text/plain; charset=runic').message).toContain('"runic"');
  });

  test.each(['[]', 'null', '7', '"task"'])('%s is JSON, but no task', (body) => {
    expect(refuse(body)).toMatchObject({ kind: 'invalid', details: [{ path: '' }] });
  });
});

describe('a body that is too large', () => {
  const oversized = Buffer.alloc(LIMITS.bodyBytes + 1, ' ');

  test.each([
    ['plain', () => oversized, '128 MB'],
    ['once inflated', () => gzipSync(oversized, { level: 1 }), '128 MB'],
    ['in objects', () => `[${'{},'.repeat(LIMITS.containers)}{}]`, '3000000'],
  ])('%s', (_, make, limit) => {
    expect(refuse(make())).toMatchObject({ kind: 'too-large', message: expect.stringContaining(limit) });
  });
});
