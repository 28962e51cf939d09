import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExactly, stringifyExactly } from '../src/json.ts';

test.each([
  ['[9007199254740991,9007199254740993,-9223372036854775808]', [2 ** 53 - 1, 2n ** 53n + 1n, -(2n ** 63n)]],
  ['{"id":18446744073709551615}', { id: 2n ** 64n - 1n }],
  [
    '["a, 9007199254740993, \\" 9007199254740993 \\\\",9007199254740993]',
    ['a, 9007199254740993, " 9007199254740993 \\', 2n ** 53n + 1n],
  ],
  ['[0.12345678901234566,1e+21]', [0.12345678901234566, 1e21]],
])('%s is read and written again unchanged', (text, value) => {
  expect(parseExactly(text)).toEqual(value);
  expect(stringifyExactly(value)).toBe(text);
});

test.each(['{ 9007199254740993 : 1}', '[ 09007199254740993 ]', '[ 9007199254740993 '])(
  '%s is not JSON',
  (text) => {
    expect(() => parseExactly(text)).toThrow(SyntaxError);
  },
);

test('what stands beside a long number is read as ever, however it is laid out', () => {
  const long = fc.bigInt(2n ** 53n, 2n ** 128n);
  const smallNumbers = (_key, each) => (Math.abs(each) >= 2 ** 53 ? 0 : each);
  fc.assert(
    fc.property(fc.jsonValue(), long, fc.nat(2), (value, id, indent) => {
      const text = JSON.stringify(
        value,
        (key, each) => (typeof each === 'number' ? smallNumbers(key, each) : each),
        indent,
      );
      expect(parseExactly(`[${text},\n${id}\n]`)).toEqual([JSON.parse(text), id]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
