// Time over n·log₂ n at lengths from 16 to 2^22. A cliff would show as a jump.
// A job that needs over 256 MB gives its memory back after each call, so its time includes fresh pages and tables.
import { isPrime } from '@divconq/core/internal';
import { fft, nextFastLength } from '@divconq/fft';
import { formatSize, randomFloats } from '../../src/data.js';
import type { Figure } from '../../src/rows.js';
import { median, rounded, timeInTurns } from '../../src/timing.js';

const POWERS = [4, 6, 8, 10, 12, 14, 16, 18, 20, 22].map((exponent) => 2 ** exponent);

function nextPrime(n: number): number {
  return isPrime(n) ? n : nextPrime(n + 1);
}

function nextOddFastLength(n: number): number {
  const length = nextFastLength(n);
  return length % 2 === 1 ? length : nextOddFastLength(length + 1);
}

async function nanosecondsAStep(n: number): Promise<number> {
  const x = { re: randomFloats(n), im: randomFloats(n) };
  const options = { out: structuredClone(x) };
  const [times] = await timeInTurns([() => fft(x, options)], { quick: true });
  return (1e6 * median(times)) / (n * Math.log2(n));
}

function sweep(kind: string, lengths: () => number[]): Figure {
  return {
    job: `sweep of complex f64 FFTs, ${kind}`,
    unit: 'ns per n·log₂ n at worst',
    async measure() {
      const costs = new Map<number, number>();
      for (const n of lengths()) costs.set(n, await nanosecondsAStep(n));
      const note = [...costs].map(([n, cost]) => `${formatSize(n)}: ${rounded(cost)}`).join(', ');
      return { value: Math.max(...costs.values()), note };
    },
  };
}

export const sweeps = [
  sweep('powers of two', () => POWERS),
  sweep('odd lengths with factors up to 7', () => POWERS.map(nextOddFastLength)),
  // Just past a power of two, a prime needs the most padding.
  sweep('primes', () => POWERS.map(nextPrime)),
];
