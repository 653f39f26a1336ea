import type { TestProjectInlineConfiguration } from 'vitest/config';
import { packageTests } from '../../scripts/vitest/config.js';

const config = packageTests({ kernels: true });

// Only the triangulation uses WebAssembly, so these would run the same code twice.
for (const { test } of config.test!.projects as TestProjectInlineConfiguration[]) {
  if (test?.name === 'fallback') test.exclude = ['test/{closest-pair,hull,predicates}.test.ts'];
}

export default config;
