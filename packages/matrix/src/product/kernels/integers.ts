import { float64, integers, type Modulus, rationals } from '@divconq/core';
import { copyBlock } from '../../block.js';
import { mapEntries } from '../../entrywise.js';
import { entriesOf, type Matrix, wrapBlock, zeroMatrix } from '../../matrix.js';
import { LIMBS } from '../../thresholds.js';
import {
  bitsOfLargest,
  cleared,
  denominators,
  type IntegerMatrix,
  log2,
  type RationalMatrix,
} from '../../whole-numbers.js';
import { productByDefinition } from '../algorithms/classical.js';
import type { Engine } from '../detail.js';
import { productKernel } from './module.js';
import { multiplyAdd } from './multiply-add.js';

/** How to cut the entries of A and B into signed limbs of `width` bits. */
interface LimbPlan {
  readonly width: number;
  readonly aLimbs: number;
  readonly bLimbs: number;
}

/**
 * The widest limbs whose products can be summed exactly in doubles, if cutting into them pays. One limb of C sums
 * k · min(aLimbs, bLimbs) terms, each below 2^(2·width), and that must not pass 2^53.
 */
export function planLimbs(a: IntegerMatrix, b: IntegerMatrix): LimbPlan | undefined {
  const size = Math.min(a.rows, a.cols, b.cols);
  if (size < LIMBS.leastSize) return undefined;
  const [aBits, bBits] = [bitsOfLargest(a), bitsOfLargest(b)];
  for (let width = 26; ; width--) {
    const [aLimbs, bLimbs] = [Math.ceil(aBits / width), Math.ceil(bBits / width)];
    const mostProducts = productKernel() ? LIMBS.mostProducts : LIMBS.mostProductsInFallback;
    if (aLimbs * bLimbs > mostProducts || size < LIMBS.sizePerLimb * (aLimbs + bLimbs)) return undefined;
    if (a.cols * Math.min(aLimbs, bLimbs) * 4 ** width <= 2 ** 53) return { width, aLimbs, bLimbs };
  }
}

/** A matrix of bigints is a polynomial in 2^width whose coefficients are matrices of doubles. */
export function multiplyIntegers(c: IntegerMatrix, a: IntegerMatrix, b: IntegerMatrix): Engine {
  const plan = planLimbs(a, b);
  if (!plan) {
    copyBlock(c, productByDefinition({ ring: integers, a, b }));
    return 'typescript';
  }
  const [left, right] = [limbsOf(a, plan.width, plan.aLimbs), limbsOf(b, plan.width, plan.bLimbs)];
  const shift = BigInt(plan.width);
  const coefficient = zeroMatrix(float64, c.rows, c.cols);
  let engine: Engine = 'typescript';
  for (let degree = left.length + right.length - 2; degree >= 0; degree--) {
    coefficient.data.fill(0);
    for (const [i, limb] of left.entries())
      if (right[degree - i]) engine = multiplyAdd(coefficient, 1, limb, right[degree - i]);
    for (let at = 0; at < c.data.length; at++) c.data[at] = (c.data[at] << shift) + BigInt(coefficient.data[at]);
  }
  return engine;
}

function limbsOf(matrix: IntegerMatrix, width: number, count: number): Matrix[] {
  const limbs = Array.from({ length: count }, () => zeroMatrix(float64, matrix.rows, matrix.cols));
  const radix = 2 ** width;
  const pairBits = BigInt(2 * width);
  const pairMask = (1n << pairBits) - 1n;
  entriesOf(matrix).forEach((entry, at) => {
    const sign = entry < 0n ? -1 : 1;
    // Two limbs fit in a double, which halves the work on bigints.
    for (let i = 0, rest = sign < 0 ? -entry : entry; rest !== 0n; i += 2, rest >>= pairBits) {
      const pair = Number(rest & pairMask);
      const high = Math.floor(pair / radix);
      limbs[i].data[at] = sign * (pair - high * radix);
      if (high > 0) limbs[i + 1].data[at] = sign * high;
    }
  });
  return limbs;
}

/** Over the integers, with one reduction for each entry. */
export function multiplyBigResidues(c: IntegerMatrix, a: IntegerMatrix, b: IntegerMatrix): Engine {
  const modulus = (c.ring as unknown as Modulus<bigint>).modulus as bigint;
  const engine = multiplyIntegers(c, wrapBlock(integers, a), wrapBlock(integers, b));
  for (let at = 0; at < c.data.length; at++) c.data[at] %= modulus;
  return engine;
}

/** Over the integers, with one cancellation for each entry, unless common denominators would be far longer. */
export function multiplyRationals(c: RationalMatrix, a: RationalMatrix, b: RationalMatrix): Engine {
  const [ofRows, ofCols] = [denominators(a, 'rows'), denominators(b, 'cols')];
  if (a.cols < 2 || outgrows(ofRows, a) || outgrows(ofCols, b)) {
    copyBlock(c, productByDefinition({ ring: rationals, a, b }));
    return 'typescript';
  }
  const numerators = zeroMatrix(integers, c.rows, c.cols);
  const engine = multiplyIntegers(
    numerators,
    cleared(a, (i) => ofRows[i]),
    cleared(b, (_, j) => ofCols[j]),
  );
  copyBlock(
    c,
    mapEntries(numerators, rationals, (num, i, j) => rationals.from({ num, den: ofRows[i] * ofCols[j] })),
  );
  return engine;
}

function outgrows(common: bigint[], matrix: RationalMatrix): boolean {
  const longest = entriesOf(matrix).reduce((most, { den }) => (den > most ? den : most), 1n);
  const limit = 4 * log2(longest) + 1024;
  return common.some((den) => log2(den) > limit);
}
