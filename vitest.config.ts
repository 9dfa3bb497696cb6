import { configDefaults, defineConfig } from 'vitest/config'

/** Folders of tests that run only in the mode of that name: `npm run test:slow` and `test:windows`. */
const apart = ['slow', 'windows']

export default defineConfig(({ mode }) => ({
  test: {
    include: [apart.includes(mode) ? `test/${mode}/**/*.test.ts` : 'test/**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      ...apart.filter((folder) => folder !== mode).map((folder) => `test/${folder}/**`),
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
