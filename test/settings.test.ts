import { expect, test } from 'vitest';
import { readSettings } from '../src/settings/index.ts';

test('the defaults serve on loopback, and a blank variable is unset', () => {
  expect(readSettings({ PORT: ' ', API_KEYS: ',' })).toMatchObject({
    host: '127.0.0.1',
    port: 8080,
    apiKeys: [],
    maxBodyBytes: 128 * 2 ** 20,
    retentionMs: 30 * 86_400_000,
  });
});

test('every fault is named at once, and no secret is repeated', () => {
  const variables = {
    PORT: '80a',
    SOLVER_THREADS: '1.5',
    LOG_LEVEL: 'loud',
    DATABASE_URL: 'mysql://a:secret@b',
  };
  expect(() => readSettings(variables)).toThrow(
    [
      'SOLVER_THREADS must be a whole number from 0 to 256, not "1.5".',
      'PORT must be a whole number from 0 to 65535, not "80a".',
      'DATABASE_URL must look like postgres://user:password@host:5432/database.',
      'LOG_LEVEL must be one of error, warn, info, http, not "loud".',
    ].join('\n'),
  );
});

test.each(['0.0.0.0', '::', '192.0.2.1', '127.0.0.1.example.com'])(
  '%s needs keys, or leave to go without',
  (HOST) => {
    expect(() => readSettings({ HOST })).toThrow(/API_KEYS, or ALLOW_ANONYMOUS=true/);
    expect(readSettings({ HOST, API_KEYS: 'key' }).host).toBe(HOST);
    expect(readSettings({ HOST, ALLOW_ANONYMOUS: 'TRUE' }).host).toBe(HOST);
  },
);

test.each(['localhost', '127.0.0.2', '::1'])('%s needs no keys', (HOST) => {
  expect(readSettings({ HOST }).host).toBe(HOST);
});

test('webhook hosts are spelt as addresses spell them', () => {
  const { webhookHosts } = readSettings({ WEBHOOK_HOSTS: 'Hooks.Test, пример.test:80,[::1]:9000' });
  expect(webhookHosts).toEqual(['hooks.test', 'xn--e1afmkfd.test:80', '[::1]:9000']);
});

test.each([
  ['WEBHOOK_HOSTS', 'https://hooks.test'],
  ['WEBHOOK_HOSTS', '*.test'],
  ['MAP_TILES_URL', 'https://tiles.test/map.png'],
  ['ROUTER', 'compass'],
])('%s=%s is refused', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
});
