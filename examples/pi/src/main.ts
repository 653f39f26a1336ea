/// <reference types="node" />
import { pi } from './index.js';

const showProgress = (line: string): boolean => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`);

try {
  const digits = pi(Number(process.argv[2] ?? 1e6), {
    onProgress: ({ stage, fraction }) =>
      showProgress(stage === 'done' ? '' : `${Math.round(100 * fraction)}% ${stage}`),
  });
  console.log(digits);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
