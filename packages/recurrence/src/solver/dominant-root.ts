import { rationals as Q } from '@divconq/core';
import { nearbyFraction } from '../exact/fractions.js';
import { divide, type Polynomial, type Root, rootsOf } from '../exact/polynomial.js';
import { pow } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { toNumber } from '../exact/sign.js';

/** The highest order of a recurrence whose roots are all found. */
export const MAX_ORDER = 32;
/** Moduli this close count as equal, which can only weaken a bound from Θ to O. */
export const TIE = 1e-7;

/** The roots of greatest modulus. */
export interface DominantRoot {
  readonly modulus: number;
  /** The greatest multiplicity among them. */
  readonly multiplicity: number;
  /** The positive root, if it has that multiplicity. */
  readonly positive: Real | undefined;
  /** Whether no other has. */
  readonly alone: boolean;
}

const modulusOf = ({ value: { re, im } }: Root): number => Math.hypot(re, im);

/** A real root exactly, if it is that of a linear or quadratic factor with small coefficients. */
function exactRoot(p: Polynomial, roots: readonly Root[], x: number): Real | undefined {
  const divides = (factor: Polynomial): boolean => divide(p, factor)[1].length === 0;
  const fraction = p.length === 2 ? Q.neg(p[0]) : nearbyFraction(x);
  if (fraction && divides([Q.neg(fraction), Q.one])) return R.fromRational(fraction);
  for (const { value } of roots) {
    const [sum, product] = [x + value.re, x * value.re].map(nearbyFraction);
    if (!sum || !product || !divides([product, Q.neg(sum), Q.one])) continue;
    const half = R.mul(R.HALF, R.fromRational(sum));
    const discriminant = R.sub(R.mul(half, half), R.fromRational(product));
    if (toNumber(discriminant) > 0) return R.add(half, pow(discriminant, R.HALF));
  }
  return undefined;
}

/** For a monic polynomial of degree 1 or more. A root without a closed form is called `name`. */
export function dominantRoot(p: Polynomial, name: string): DominantRoot {
  const roots = rootsOf(p);
  const modulus = Math.max(...roots.map(modulusOf));
  const outer = roots.filter((root) => modulusOf(root) > modulus * (1 - TIE));
  const multiplicity = Math.max(...outer.map((root) => root.multiplicity));
  const strongest = outer.filter((root) => root.multiplicity === multiplicity);
  const positives = outer.filter(({ value }) => value.re > 0 && Math.abs(value.im) < TIE * modulus);
  const isClear = positives.length === 1 && strongest.includes(positives[0]);
  const positive = isClear ? (exactRoot(p, roots, modulus) ?? R.named(name, modulus)) : undefined;
  return { modulus, multiplicity, positive, alone: strongest.length === 1 };
}
