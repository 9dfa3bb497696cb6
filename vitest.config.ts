import { configDefaults, defineConfig } from 'vitest/config'

/** What each command runs: `npm test`, `npm run test:slow` and `npm run test:windows`. */
const suites: Record<string, { include: string; exclude: string[] }> = {
  quick: { include: 'test/**/*.test.ts', exclude: ['**/*.slow.test.ts', 'test/windows/**'] },
  slow: { include: 'test/**/*.slow.test.ts', exclude: [] },
  windows: { include: 'test/windows/**/*.test.ts', exclude: [] },
}

/** Files that are named on the command line run whether they are slow or not. */
const named = { include: 'test/**/*.test.ts', exclude: ['test/windows/**'] }

export default defineConfig(({ mode }) => ({
  test: {
    include: [(suites[mode] ?? named).include],
    exclude: [
      ...configDefaults.exclude,
      ...(suites[mode] ?? named).exclude,
      // The packaged app takes a while to build, so `npm run package -- --test` alone tests it.
      ...(process.env.TYPETUTOR_RELEASE ? [] : ['test/package/**']),
    ],
    globalSetup: 'test/support/global-setup.ts',
    // A worker keeps its modules from file to file, and with them its warm compilers.
    pool: 'forks',
    isolate: false,
    maxWorkers: 2,
    // These only end a test that hangs: a busy machine may need minutes to start three JVMs.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
}))
