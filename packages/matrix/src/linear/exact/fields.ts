// Elimination over a field in which zero is zero.
import type { AnyField } from '@divconq/core';
import { entryAt } from '../../entrywise.js';
import type { AnyMatrix } from '../../matrix.js';
import type { ProductOptions } from '../../product/problem.js';
import { factorInPlace, load, solveFactored } from '../algorithms/recursive-lu.js';
import type { Echelon } from '../echelon.js';
import { openWorkspace } from '../kernels/open.js';

export function factor(a: AnyMatrix, options: ProductOptions): Echelon {
  const workspace = openWorkspace(a.ring as AnyField, options);
  return factorInPlace(workspace, load(workspace, a));
}

/** A⁻¹·B from the factors of a square A, or `undefined` if it is singular. */
export function solveExactly(echelon: Echelon, b: AnyMatrix, options: ProductOptions): AnyMatrix | undefined {
  const { packed, pivots } = echelon;
  return pivots.length < packed.rows
    ? undefined
    : solveFactored(openWorkspace(packed.ring as AnyField, options), echelon, b);
}

export function productOfPivots({ packed, pivots, odd }: Echelon): unknown {
  const field = packed.ring as AnyField;
  if (pivots.length < packed.rows) return field.zero;
  const product = pivots.reduce<unknown>((total, k) => field.mul(total, entryAt(packed, k, k)), field.one);
  return odd ? field.neg(product) : product;
}
