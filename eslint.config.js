import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The packages that each package may import. */
const dependencies = {
  core: [],
  recurrence: ['@divconq/core'],
  fft: ['@divconq/core'],
  bigint: ['@divconq/core', '@divconq/fft'],
  matrix: ['@divconq/core'],
  select: ['@divconq/core'],
  geometry: ['@divconq/core', '@divconq/select', 'robust-predicates'],
  tiling: ['@divconq/core'],
};

const onlyPackages = (allowed) => ({
  regex: `^(?!\\.|#|node:${allowed.map((name) => `|${name}(/|$)`).join('')})`,
  message: `This package may import only: ${allowed.join(', ') || 'its own files'}.`,
});
const publicExportsOnly = {
  regex: `(^|/)packages/|(^|/)(${Object.keys(dependencies).join('|')})/(src|dist)(/|$)`,
  message: 'Reach another package through its public exports.',
};
const noInternals = {
  regex: '^@divconq/core/internal',
  message: 'Only the divconq packages may use the internals of core.',
};
const noNode = { regex: '^node:', message: 'Only *.node.ts, behind the "node" export condition, may import Node.' };
const noThreads = { regex: '(^|/)parallel(/|\\.|$)', message: 'The main entry points import no thread code.' };
const noTuning = {
  regex: '(^|/)(kernels|generated|thresholds)(/|\\.|$)',
  message: 'A generic algorithm imports neither kernels nor thresholds.',
};

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const importRules = Object.entries(dependencies).flatMap(([name, allowed]) => {
  const source = `packages/${name}/src`;
  const always = [onlyPackages(allowed), publicExportsOnly];
  return [
    restrict([`${source}/**`], [...always, noNode, noThreads]),
    restrict([`${source}/**/algorithms/**`], [...always, noNode, noThreads, noTuning]),
    restrict([`${source}/**/parallel.ts`, `${source}/parallel/**`, `${source}/worker.ts`], [...always, noNode]),
    restrict([`${source}/**/*.node.ts`], always),
  ];
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.dist-staging', '**/generated', '**/.turbo', '**/test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/unified-signatures': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/test/**', '**/e2e/**', '**/*.config.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  restrict(['apps/**', 'examples/**'], [publicExportsOnly, noInternals]),
  restrict(['bench/**'], [publicExportsOnly]),
  importRules,
);
