import { algorithmSource } from '../../ui/plugin-source.js';
import type { Entry } from '../../work/registry.js';
import { RADIX, type State } from './state.js';

export function multiplyProgram({ a, b, notation, algorithm, cutoff }: State, entries: readonly Entry[] = []): string {
  const { imports, expression } = algorithmSource(algorithm, entries);
  const radix = RADIX[notation];
  return `import { format, multiply, parse } from '@divconq/bigint';
import { createTrace } from '@divconq/core';
${imports}
const a = parse(${JSON.stringify(a)}, ${radix});
const b = parse(${JSON.stringify(b)}, ${radix});
const algorithm = ${expression};
const trace = createTrace();

console.log(format(multiply(a, b, { algorithm, cutoff: ${cutoff}, trace }), ${radix}));
console.log(trace.nodeCount, 'calls; the first is', trace.root.detail);`;
}

export const piProgram = (decimals: number): string => `// The series is in examples/pi, and uses only @divconq/bigint.
import { pi } from '@divconq/example-pi';

console.log(pi(${decimals}));`;

export const factorialProgram = (n: number): string => `import { factorial, format } from '@divconq/bigint';

console.log(format(factorial(${n})));`;
