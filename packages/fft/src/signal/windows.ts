import { invalidArgument, readChoice, readOptions, readSize } from '@divconq/core/internal';
import { tabulate } from '../transform/helpers.js';
import { MAX_POINTS, readFloats, requireLength } from '../transform/input.js';

/** Each window is a − b·cos θ + c·cos 2θ, over one turn of θ. */
const COEFFICIENTS = {
  rectangular: [1, 0, 0],
  hann: [0.5, 0.5, 0],
  hamming: [0.54, 0.46, 0],
  blackman: [0.42, 0.5, 0.08],
} as const;

type WindowName = keyof typeof COEFFICIENTS;

/** A window by name, in its periodic form, or its weights. */
export type WindowChoice = WindowName | ArrayLike<number>;

export interface WindowOptions {
  /** Leaves out the last point of a window of n + 1, as spectra and overlapping frames need. Symmetric by default. */
  readonly periodic?: boolean;
}

function cosineWindow(caller: string, name: WindowName, n: number, options?: WindowOptions): Float64Array {
  const length = readSize(caller, 'n', n, 1, MAX_POINTS);
  const periodic = readChoice(caller, 'periodic', readOptions(caller, options).periodic, [false, true]);
  if (length === 1) return Float64Array.of(1);
  const period = periodic ? length : length - 1;
  const [a, b, c] = COEFFICIENTS[name];
  return tabulate(caller, length, (i) => {
    // Folded, so that the two halves are equal to the bit.
    const angle = (2 * Math.PI * Math.min(i, period - i)) / period;
    return a + c * Math.cos(2 * angle) - b * Math.cos(angle);
  });
}

/**
 * The Hann window, 0.5 − 0.5·cos(2πi/(n − 1)): the usual choice. O(n), for n from 1 to 2^26.
 *
 * @example
 * hann(5); // [0, 0.5, 1, 0.5, 0]
 * @throws `INVALID_ARGUMENT` unless n is a positive integer; `LIMIT_EXCEEDED` past the limit.
 */
export function hann(n: number, options?: WindowOptions): Float64Array {
  return cosineWindow('hann', 'hann', n, options);
}

/**
 * The Hamming window, 0.54 − 0.46·cos(2πi/(n − 1)), whose nearest side lobes are lower. Otherwise as {@link hann}.
 *
 * @example
 * hamming(3); // [0.08, 1, 0.08]
 */
export function hamming(n: number, options?: WindowOptions): Float64Array {
  return cosineWindow('hamming', 'hamming', n, options);
}

/**
 * The Blackman window, which leaks least of the three and has the widest peak. Otherwise as {@link hann}.
 *
 * @example
 * blackman(5); // [0, 0.34, 1, 0.34, 0]
 */
export function blackman(n: number, options?: WindowOptions): Float64Array {
  return cosineWindow('blackman', 'blackman', n, options);
}

/** A copy of the weights of a window for `length` samples. */
export function readWindow(caller: string, argument: string, window: unknown, length: number): Float64Array {
  if (typeof window === 'string') {
    const name = readChoice(caller, argument, window, Object.keys(COEFFICIENTS) as WindowName[]);
    return cosineWindow(caller, name, length, { periodic: true });
  }
  const given = readFloats(caller, argument, window);
  requireLength(caller, argument, given.length, length, 'to match the samples that it weighs');
  return tabulate(caller, length, (i) => {
    if (Number.isFinite(given[i])) return given[i];
    throw invalidArgument(caller, `${argument}[${i}]`, 'a finite number', given[i]);
  });
}
