import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace.js';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['packages/bigint/src/x.ts', '@divconq/fft', true],
  ['packages/fft/src/x.ts', '@divconq/bigint', false],
  ['packages/core/src/x.ts', '@divconq/fft', false],
  ['packages/matrix/src/x.ts', 'ml-matrix', false],
  ['packages/matrix/src/x.ts', '../../fft/src/index.js', false],
  ['packages/fft/src/convolution/operation.ts', './kernels/words.js', true],
  ['packages/fft/src/convolution/algorithms/x.ts', '../kernels/words.js', false],
  ['packages/fft/src/convolution/algorithms/x.ts', '../../thresholds.js', false],
  ['packages/bigint/src/x.ts', 'node:v8', false],
  ['packages/bigint/src/x.node.ts', 'node:v8', true],
  ['packages/matrix/src/index.ts', '@divconq/core/parallel', false],
  ['apps/playground/src/x.ts', '../../../packages/core/src/index.js', false],
  ['examples/gf256/src/x.ts', '@divconq/core/internal', false],
])('may %s import %s? %s', async (filePath, specifier, allowed) => {
  const [{ messages }] = await eslint.lintText(`import '${specifier}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-imports']);
});
