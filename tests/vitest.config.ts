import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 480_000,
    hookTimeout: 240_000,
    // The built packages and the doc examples run as Node runs them, untransformed.
    server: { deps: { external: [/\/dist\//, /\/generated\//] } },
  },
});
