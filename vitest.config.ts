import { configDefaults, defineConfig } from 'vitest/config';
import { importCompiled } from './test/support/compile.ts';

/** Long searches and property runs, and tests that wait on real time-outs. `.ci/run` runs them. */
const LONG = [
  'test/solver/{exhaustive,properties}.test.ts',
  'test/solver/search/{cliffs,cycle,race,team}.test.ts',
  'test/replan/properties.test.ts',
  'test/tasks/recovery.test.ts',
  'test/geocoding/service.test.ts',
  'test/travel/{pacing,wide-tasks}.test.ts',
  'test/cli/move-tasks.test.ts',
  'test/sheets/row-limit.test.ts',
];

/** Files share a process, and so the code that is loaded and optimised. A test undoes what it changes. */
const IN_PROCESS = { isolate: false, testTimeout: 240_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    globalSetup: './test/support/compile.ts',
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      project({
        name: 'unit',
        include: ['test/**/*.test.ts'],
        exclude: [...configDefaults.exclude, 'test/system/**', ...LONG],
        ...IN_PROCESS,
      }),
      project({ name: 'long', include: LONG, ...IN_PROCESS }),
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
