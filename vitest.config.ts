import { configDefaults, defineConfig } from 'vitest/config';
import { importCompiled } from './test/support/compile.ts';

export default defineConfig({
  test: {
    globalSetup: './test/support/compile.ts',
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      project({
        name: 'unit',
        include: ['test/**/*.test.ts'],
        exclude: [...configDefaults.exclude, 'test/system/**'],
        // Files share a process, and so the code that is loaded and optimised. A test undoes what it changes.
        isolate: false,
        testTimeout: 240_000,
        hookTimeout: 120_000,
      }),
      project({
        name: 'system',
        include: ['test/system/**/*.test.ts'],
        fileParallelism: false,
        testTimeout: 600_000,
        hookTimeout: 300_000,
      }),
    ],
  },
});

function project(test) {
  return {
    plugins: [importCompiled],
    test: { unstubEnvs: true, expect: { poll: { timeout: 60_000, interval: 25 } }, ...test },
  };
}
