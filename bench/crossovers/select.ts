// The thresholds in packages/select/src/thresholds.ts.
import { mergeSort, quickSort, select } from '@divconq/select';
import { printCrossover } from '../src/crossover.js';
import { randomFloats } from '../src/data.js';

const compare = (a: number, b: number): number => a - b;

/** A job on many inputs in turn, so that the processor cannot learn the branches of one. */
function onInputs(n: number): (job: (values: Float64Array) => unknown) => () => void {
  const inputs = Array.from({ length: Math.ceil(50_000 / n) }, () => randomFloats(n));
  return (job) => () => inputs.forEach((values) => job(values));
}

for (const [threshold, sort, cutoffs] of [
  ['INSERTION_UP_TO', quickSort, [6, 12, 24]],
  ['RUNS_UP_TO', mergeSort, [32, 128, 512, 2048]],
] as const) {
  await printCrossover(`${threshold}: the cutoff of ${sort.name} under a comparator`, [3000, 50_000], (n) => {
    const each = onInputs(n);
    return Object.fromEntries(
      cutoffs.map((cutoff) => [`${cutoff}:`, each((values) => sort(values, { compare, cutoff }))]),
    );
  });
}

// A cutoff turns the sieve off. To look below SIEVE_FROM, lower it and build again.
await printCrossover('SIEVE_FROM: the middle of n numbers', [1000, 2000, 4000, 16_000, 64_000], (n) => {
  const each = onInputs(n);
  return {
    default: each((values) => select(values, n / 2)),
    'no sieve': each((values) => select(values, n / 2, { cutoff: 8 })),
  };
});

// The time for each 50,000 numbers should not jump where the kernel starts to sample.
await printCrossover('SAMPLE_FROM: the middle of n numbers', [80, 148, 152, 300, 600], (n) => ({
  kernel: onInputs(n)((values) => select(values, n / 2)),
}));
