import { expect, test } from 'vitest';
import { clock, duration } from '../../src/web/browser/common/format.ts';

test.each([
  [0, '00:00'],
  [33_029, '09:10'],
  [35_990, '10:00'],
  [86_399, '00:00+1'],
  [93_600, '02:00+1'],
])('%d s on the clock is %s', (seconds, text) => expect(clock(seconds)).toBe(text));

test.each([
  [0.4, '1 s'],
  [90, '2 min'],
  [3590, '1 h'],
  [5400, '1 h 30 min'],
])('%d s lasts %s', (seconds, text) => expect(duration(seconds)).toBe(text));
