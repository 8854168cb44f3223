import { defineConfig } from 'vitest/config'

// Workspace packages are tested from source; the tests of the command run the built one.
const conditions = ['vimhelp-source', 'module', 'node']

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages/*,site,scripts}/test/**/*.test.ts'],
    globalSetup: 'scripts/lib/test-setup.ts',
    testTimeout: 120_000,
    hookTimeout: 240_000,
    maxWorkers: 2,
  },
})
