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

/** The page runs examples/pi, which is not on npm, so this is its series in short. */
export const piProgram = (
  decimals: number,
): string => `import { divmod, format, multiply, pow, sqrt } from '@divconq/bigint';

// The terms from start to end add up to t / q, and p / q carries on to the next.
function split(start, end) {
  if (end - start === 1n) {
    const k = start;
    const p = k === 0n ? 1n : -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n);
    const q = k === 0n ? 1n : k ** 3n * (640320n ** 3n / 24n);
    return { p, q, t: p * (13591409n + 545140134n * k) };
  }
  const middle = (start + end) / 2n;
  const [left, right] = [split(start, middle), split(middle, end)];
  const t = multiply(left.t, right.q) + multiply(left.p, right.t);
  return { p: multiply(left.p, right.p), q: multiply(left.q, right.q), t };
}

const decimals = ${decimals};
const precision = decimals + 20;
const { q, t } = split(0n, BigInt(Math.ceil(precision / 14) + 1));
const root = sqrt(10005n * pow(10n, 2 * precision));
const digits = format(divmod(multiply(426880n * q, root), t).quotient);
console.log('3.' + digits.slice(1, decimals + 1));`;

export const factorialProgram = (n: number): string => `import { factorial, format } from '@divconq/bigint';

console.log(format(factorial(${n})));`;
