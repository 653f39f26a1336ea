import { fileURLToPath } from 'node:url';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

/**
 * The test set-up of a package. With `kernels`, every test runs twice: on WebAssembly and on the fallback.
 * Files named `*.test-d.ts` test the types.
 */
export function packageTests({ kernels = false } = {}): ViteUserConfig {
  const shared = { include: ['test/**/*.test.ts'], testTimeout: 120_000, isolate: false };
  const setupFiles = fileURLToPath(new URL('without-webassembly.ts', import.meta.url));
  const typecheck = { enabled: true, only: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' };
  return defineConfig({
    test: {
      maxWorkers: 2,
      projects: [
        { test: { ...shared, name: 'default' } },
        ...(kernels ? [{ test: { ...shared, name: 'fallback', setupFiles } }] : []),
        { test: { name: 'types', typecheck } },
      ],
    },
  });
}
