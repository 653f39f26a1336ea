import type { Rational } from '@divconq/core';
import { invalidArgument, readInteger, readIntegerValue, readOptions } from '@divconq/core/internal';
import { roughBits } from '../exact/fixed-point.js';
import { asRational, fromInteger } from '../exact/real.js';
import { onBehalfOf, refuse } from '../refusal.js';
import { readRecurrence, type Recurrence } from '../syntax/parse.js';
import { type Constants, exact, floats } from './arithmetic.js';
import { MAX_SIZE_BITS, tabulate } from './table.js';

/** The options of `evaluate`, `evaluateExact` and `recursionTree`. */
export interface EvaluateOptions {
  /** A value for each named constant, as in `{ c: 2 }`. */
  readonly constants?: Constants;
}

export function readConstants(caller: string, options: EvaluateOptions | undefined): Constants {
  const { constants = {} } = readOptions(caller, options);
  if (typeof constants === 'object' && constants !== null && Object.values(constants).every(Number.isFinite))
    return constants;
  throw invalidArgument(caller, 'constants', 'an object of finite numbers', constants);
}

/** A size for arithmetic in doubles. */
export const readFloatSize = (caller: string, n: number | bigint): number =>
  readInteger(caller, 'n', typeof n === 'bigint' ? Number(n) : n);

export function floatValues(recurrence: Recurrence, constants: Constants): (n: number) => number {
  return tabulate(recurrence, floats, constants);
}

export function exactValues(recurrence: Recurrence, constants: Constants): (n: bigint) => Rational {
  const valueAt = tabulate(recurrence, exact, constants);
  return (n) => asRational(valueAt(fromInteger(n)))!;
}

/**
 * T(n) as a double, or for an array of sizes an array of values, which share their work. Sizes round down unless the
 * text says otherwise, T(n) = 1 for n ≤ 1 unless base cases follow, and Θ(g), O(g) and Ω(g) count as g. The time is
 * linear in the number of different sizes visited, of which there may be 2²². A value too large is `Infinity`.
 *
 * @example
 * evaluate('T(n) = 3T(n/2) + n, T(1) = 1', 8); // 65
 * @throws `NO_SOLUTION` if the sizes never reach a base case or a term has no value; `NOT_INVERTIBLE` for a division
 * by zero; `INVALID_ARGUMENT` for a constant without a value; `PARSE_ERROR`; `LIMIT_EXCEEDED`.
 */
export function evaluate(recurrence: string | Recurrence, n: number | bigint, options?: EvaluateOptions): number;
export function evaluate(recurrence: string | Recurrence, n: readonly number[], options?: EvaluateOptions): number[];
export function evaluate(
  recurrence: string | Recurrence,
  n: number | bigint | readonly number[],
  options?: EvaluateOptions,
): number | number[] {
  const [parsed, constants] = [readRecurrence('evaluate', recurrence), readConstants('evaluate', options)];
  const sizes = Array.from(Array.isArray(n) ? n : [n], (size) => readFloatSize('evaluate', size));
  const values = onBehalfOf('evaluate', () => sizes.map(floatValues(parsed, constants)));
  return Array.isArray(n) ? values : values[0];
}

/**
 * T(n) as an exact fraction, by the same rules as `evaluate`. n may have 8,192 bits and the value 2²², and the
 * recursion may visit 2¹⁹ sizes.
 *
 * @example
 * evaluateExact('T(n) = T(n - 1) + 1/n, T(0) = 0', 4); // { num: 25n, den: 12n }
 * @throws `NO_SOLUTION` for an irrational term, and whatever `evaluate` throws.
 */
export function evaluateExact(
  recurrence: string | Recurrence,
  n: number | bigint,
  options?: EvaluateOptions,
): Rational {
  const [parsed, constants] = [readRecurrence('evaluateExact', recurrence), readConstants('evaluateExact', options)];
  const size = readIntegerValue('evaluateExact', 'n', n);
  if (size < 0n) throw invalidArgument('evaluateExact', 'n', 'at least 0', n);
  return onBehalfOf('evaluateExact', () => {
    if (roughBits(size) > MAX_SIZE_BITS) refuse(`n must have at most ${MAX_SIZE_BITS} bits`, 'LIMIT_EXCEEDED');
    return exactValues(parsed, constants)(size);
  });
}
