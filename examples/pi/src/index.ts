import { bitLength, divmod, format, multiply, pow, sqrt } from '@divconq/bigint';
import { DivconqError } from '@divconq/core';

/** The arithmetic that takes the time. Pass another to race it on the same program. */
export interface Arithmetic {
  multiply(a: bigint, b: bigint): bigint;
  divide(a: bigint, b: bigint): bigint;
  pow(a: bigint, n: number): bigint;
  sqrt(a: bigint): bigint;
  format(a: bigint): string;
}

export interface Progress {
  readonly stage: 'series' | 'square root' | 'division' | 'digits' | 'done';
  /** An estimate of the share of all the work that is finished, from 0 to 1. */
  readonly fraction: number;
}

export interface PiOptions {
  onProgress?(progress: Progress): void;
  readonly arithmetic?: Arithmetic;
}

const divconq: Arithmetic = { multiply, divide: (a, b) => divmod(a, b).quotient, pow, sqrt, format };

/** Beyond this the sums of the series outgrow a bigint. */
const MOST_DECIMALS = 1e8;
/** The result is off by a few units at most, so the decimals that are kept are right unless 18 nines or zeros follow. */
const GUARD_DECIMALS = 20;
const DECIMALS_PER_TERM = Math.log10(640320 ** 3 / 1728);
/** About the share of the time that has passed when each stage starts. */
const STARTS = { series: 0, 'square root': 0.6, division: 0.7, digits: 0.85, done: 1 };
/** The series reports from this many levels at the top of its tree. */
const REPORTING_LEVELS = 6;

/** Terms of the series: p / q is the ratio of the last to the one before the first, and t / q is their sum. */
interface Terms {
  readonly p: bigint;
  readonly q: bigint;
  readonly t: bigint;
}

function term(index: number): Terms {
  const k = BigInt(index);
  const p = index === 0 ? 1n : -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n);
  const q = index === 0 ? 1n : k * k * k * 10939058860032000n;
  return { p, q, t: p * (13591409n + 545140134n * k) };
}

/** Binary splitting: sums each half as an exact fraction and joins the two, so that factors are of like size. */
function sumSeries(count: number, { multiply }: Arithmetic, report: (fraction: number) => void): Terms {
  let finished = 0;
  const sum = (start: number, end: number, level: number): Terms => {
    if (end - start === 1) return term(start);
    const middle = (start + end) >> 1;
    const left = sum(start, middle, level + 1);
    const right = sum(middle, end, level + 1);
    const joined = {
      // Nothing follows the last term, so its ratio is never read.
      p: end === count ? 0n : multiply(left.p, right.p),
      q: multiply(left.q, right.q),
      t: multiply(left.t, right.q) + multiply(left.p, right.t),
    };
    if (level < REPORTING_LEVELS) report((finished += end - start) / (count * REPORTING_LEVELS));
    return joined;
  };
  return sum(0, count, 0);
}

/**
 * π cut off after this many decimals, by the Chudnovskys' series
 * 426880 √10005 / π = Σ (−1)^k (6k)! (13591409 + 545140134k) / ((3k)! k!³ 640320^3k). O(M(n) log² n).
 *
 * @example
 * pi(10); // '3.1415926535'
 * @throws `INVALID_ARGUMENT` unless `decimals` is an integer from 1 to 10^8.
 */
export function pi(decimals: number, { onProgress, arithmetic = divconq }: PiOptions = {}): string {
  if (!Number.isInteger(decimals) || decimals < 1 || decimals > MOST_DECIMALS) {
    const message = `pi: decimals must be an integer from 1 to ${MOST_DECIMALS}, got ${String(decimals)}`;
    throw new DivconqError('INVALID_ARGUMENT', message);
  }
  const { multiply, divide, pow, sqrt, format } = arithmetic;
  const report = (stage: Progress['stage'], fraction = STARTS[stage]): void => onProgress?.({ stage, fraction });
  const precision = decimals + GUARD_DECIMALS;

  report('series');
  const count = Math.ceil(precision / DECIMALS_PER_TERM) + 1;
  const { q, t } = sumSeries(count, arithmetic, (fraction) => report('series', fraction * STARTS['square root']));

  report('square root');
  const root = sqrt(10005n * pow(10n, 2 * precision));

  report('division');
  // The sums are longer than the precision needs, so both lose the bits that cannot matter.
  const excess = BigInt(Math.max(0, bitLength(q) - bitLength(root)));
  const scaled = divide(multiply(426880n * (q >> excess), root), t >> excess);

  report('digits');
  const digits = format(scaled);
  report('done');
  return `3.${digits.slice(1, decimals + 1)}`;
}
