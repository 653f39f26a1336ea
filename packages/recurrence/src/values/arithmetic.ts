import { rationals as Q } from '@divconq/core';
import { roughBits } from '../exact/fixed-point.js';
import { checkBits } from '../exact/fractions.js';
import * as P from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { floor, toNumber } from '../exact/sign.js';
import { attempt, refuse } from '../refusal.js';
import { type BinaryKind, contains, type Expression, isWhole, numeral, type UnaryKind } from '../syntax/expression.js';
import { exactHarmonic, harmonic } from './harmonic.js';

/** Values for the named constants. */
export type Constants = Readonly<Record<string, number>>;

/** A formula ready to run: its value at n, given a way to look up T. */
export type Compiled<V> = (n: V, call: (size: V) => V) => V;

/** Doubles or exact constants. */
export interface Arithmetic<V> {
  /** The most sizes that one evaluation may visit. */
  readonly maxSizes: number;
  fromDigits(digits: string): V;
  special(name: 'e' | 'π'): V;
  readonly binary: Record<BinaryKind | 'log', (a: V, b: V) => V>;
  readonly unary: Record<Exclude<UnaryKind, 'call' | 'floor' | 'ceil'>, (x: V) => V>;
  /** ⌊e⌋. */
  floor(e: Expression, constants: Constants): Compiled<V>;
  /** Makes a whole number into a key for the table of values. */
  key(size: V): number | bigint;
  /** Checks a finished value. Gives the bits that it takes to store, and about the bit operations that it took. */
  weigh(value: V): readonly [bits: number, work: number];
}

export function compile<V>(e: Expression, arithmetic: Arithmetic<V>, constants: Constants): Compiled<V> {
  const part = (inner: Expression): Compiled<V> => compile(inner, arithmetic, constants);
  const fixed =
    (value: V): Compiled<V> =>
    () =>
      value;
  const combine =
    (f: (a: V, b: V) => V, a: Compiled<V>, b: Compiled<V>): Compiled<V> =>
    (n, call) =>
      f(a(n, call), b(n, call));
  const apply =
    (f: (x: V) => V, x: Compiled<V>): Compiled<V> =>
    (n, call) =>
      f(x(n, call));
  const rounded = (x: Expression): Compiled<V> => (isWhole(x) ? part(x) : arithmetic.floor(x, constants));
  switch (e.kind) {
    case 'number':
      return fixed(arithmetic.fromDigits(e.digits));
    case 'variable':
      return (n) => n;
    case 'constant':
      if (Object.hasOwn(constants, e.name)) return fixed(arithmetic.fromDigits(String(constants[e.name])));
      if (e.name === 'e' || e.name === 'π') return fixed(arithmetic.special(e.name));
      return refuse(`options.constants must give a value for ${e.name}, got none`, 'INVALID_ARGUMENT');
    case 'bound':
      return part(e.argument);
    case 'log':
      return combine(arithmetic.binary.log, part(e.argument), part(e.base ?? numeral(2)));
    case 'floor':
      return rounded(e.argument);
    case 'ceil':
      return apply(arithmetic.unary.negate, rounded({ kind: 'negate', argument: e.argument }));
    case 'call': {
      const size = rounded(e.argument);
      return (n, call) => call(size(n, call));
    }
    case 'history':
      return 'argument' in e.right ? summed(arithmetic, rounded(e.left), rounded(e.right.argument)) : part(e.right);
    default:
      return 'left' in e
        ? combine(arithmetic.binary[e.kind], part(e.left), part(e.right))
        : apply(arithmetic.unary[e.kind], part(e.argument));
  }
}

/** T(first) + … + T(last), from running totals. Every size from 0 to the last must have its value already. */
function summed<V>({ binary, fromDigits, key }: Arithmetic<V>, first: Compiled<V>, last: Compiled<V>): Compiled<V> {
  const totals = [fromDigits('0')];
  return (n, call) => {
    const [start, end] = [Number(key(first(n, call))), Number(key(last(n, call))) + 1];
    if (start >= end) return totals[0];
    if (!(start >= 0 && end <= key(n))) refuse('a sum of calls must run over smaller sizes, from 0 up');
    for (let size = totals.length - 1; size < end; size++)
      totals.push(binary.add(totals[size], call(fromDigits(`${size}`))));
    return start > 0 ? binary.subtract(totals[end], totals[start]) : totals[end];
  };
}

const irrational = (): never => refuse('a sine or cosine has no exact value');

const WEIGHTLESS = [0, 0] as const;

export const exact: Arithmetic<Real> = {
  maxSizes: 2 ** 19,
  fromDigits: (digits) => R.fromRational(Q.parse(digits)),
  special: P.constantNamed,
  binary: { add: R.add, subtract: R.sub, multiply: R.mul, divide: R.div, power: P.pow, log: P.log },
  unary: {
    negate: R.neg,
    factorial: P.factorial,
    sqrt: (x) => P.pow(x, R.HALF),
    sin: irrational,
    cos: irrational,
    harmonic: (x) => R.fromRational(exactHarmonic(floor(x))),
  },
  floor(e, constants) {
    const value = compile(e, exact, constants);
    return (n, call) =>
      R.fromInteger(floor(value(n, call)) ?? refuse('a value is too near a whole number, or too large, to round'));
  },
  key: (size) => R.asInteger(size)!,
  weigh(value) {
    const { num, den } =
      R.asRational(value) ?? refuse('a term is irrational, so there is no exact value; evaluate gives a number');
    const bits = roughBits(num) + roughBits(den);
    checkBits(bits);
    // Reducing a fraction takes quadratic time.
    return [bits, bits + roughBits(den) ** 2 / 32];
  },
};

function factorial(x: number): number {
  if (!Number.isInteger(x) || x < 0) return NaN;
  let value = 1;
  for (let k = 2; k <= x && value < Infinity; k++) value *= k;
  return value;
}

function log(x: number, base: number): number {
  if (x <= 0) refuse('the formula takes the logarithm of a number that is not positive');
  return base === Math.E ? Math.log(x) : base === 10 ? Math.log10(x) : Math.log2(x) / Math.log2(base);
}

/** A quotient of whole numbers is rounded once, which cannot carry it past a whole number while they are safe. */
const isPlainQuotient = (e: Expression): boolean =>
  e.kind === 'negate' ? isPlainQuotient(e.argument) : e.kind === 'divide' && isWhole(e.left) && isWhole(e.right);

export const floats: Arithmetic<number> = {
  maxSizes: 2 ** 22,
  fromDigits: Number,
  special: (name) => (name === 'e' ? Math.E : Math.PI),
  binary: {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => (b === 0 ? refuse('the formula divides by zero', 'NOT_INVERTIBLE') : a / b),
    power: (a, b) => (a === 0 && b < 0 ? refuse('the formula divides by zero', 'NOT_INVERTIBLE') : a ** b),
    log,
  },
  unary: { negate: (x) => 0 - x, factorial, sqrt: Math.sqrt, sin: Math.sin, cos: Math.cos, harmonic },
  floor(e, constants) {
    const value = compile(e, floats, constants);
    if (isPlainQuotient(e) || contains(e, 'call')) return (n, call) => Math.floor(value(n, call));
    // In doubles 0.7·90 is just below 63. Near a whole number, exact arithmetic decides.
    const precise = exact.floor(e, constants);
    return (n, call) => {
      const x = value(n, call);
      const isClear = !(Math.abs(x - Math.round(x)) < 1e-13 * Math.abs(x) && Math.abs(x) < 2 ** 53);
      return (
        (isClear ? undefined : attempt(() => toNumber(precise(R.fromInteger(n), (size) => size)))) ?? Math.floor(x)
      );
    };
  },
  key: (size) => size + 0,
  weigh: (value) =>
    Number.isNaN(value) ? refuse('the formula has no real value, or subtracts two that overflow') : WEIGHTLESS,
};
