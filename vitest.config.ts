import { configDefaults, defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The packaged app takes a while to build, so `npm run package -- --test` alone tests it.
    exclude: [...configDefaults.exclude, ...(process.env.TYPETUTOR_APP ? [] : ['test/package/**'])],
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
})
